package org.popsheet.internal.spreadsheet.portable;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.internal.support.text.Words;

/**
 * One argument in a {@link PortableFormula}.
 *
 * @param text what stands for it in the formula
 * @param constant whether it is a number that cannot change
 * @param guards comparisons that hold when it is of its parameter's kind
 * @param error what the call gives whatever the other arguments are, or null
 */
record Operand(String text, boolean constant, List<String> guards, @Nullable ErrorCode error) {

  static Operand of(Parameter parameter, PortableCall call, int index) {
    if (!call.arguments().given(index)) {
      return parameter.optional()
          ? constant(parameter, parameter.fallback().orElseThrow())
          : failed(ErrorCode.VALUE);
    }
    Value now = call.arguments().get(index);
    if (call.isConstant(index) && !(now instanceof Value.Grid)) {
      try {
        return now instanceof Value.Failure failure
            ? failed(failure.code())
            : constant(parameter, parameter.read(now));
      } catch (ArgumentTypeException e) {
        return failed(ErrorCode.VALUE);
      }
    }
    String text = call.argument(index);
    if (parameter.kind() == Parameter.Kind.KEYWORD) {
      return new Operand(choice(parameter, text), false, List.of(), null);
    }
    // An empty cell is 0 by itself, but an error inside a range.
    String number = now instanceof Value.Grid ? "IF(" + text + "=\"\",#VALUE!," + text + ")" : text;
    List<String> guards =
        switch (parameter.kind()) {
          case NON_NEGATIVE -> List.of(number + "+0>=0");
          case POSITIVE -> List.of(text + "+0>0");
          default -> now instanceof Value.Grid ? List.of("0*" + number + "=0") : List.of();
        };
    return new Operand(text, false, guards, null);
  }

  private static Operand constant(Parameter parameter, double value) {
    boolean fits =
        switch (parameter.kind()) {
          case NON_NEGATIVE -> value >= 0;
          case POSITIVE -> value > 0;
          default -> true;
        };
    if (!fits || !Double.isFinite(value)) {
      return failed(ErrorCode.NUM);
    }
    String text = Numbers.exact(value);
    return new Operand(value < 0 ? "(" + text + ")" : text, true, List.of(), null);
  }

  private static Operand failed(ErrorCode error) {
    return new Operand(error.toString(), true, List.of(), error);
  }

  /** The position of a keyword. LOWER, since Calc's = may be set to mind case. */
  private static String choice(Parameter parameter, String text) {
    String choice = "#VALUE!";
    for (int i = parameter.keywords().size() - 1; i >= 0; i--) {
      String test =
          parameter.keywords().get(i).stream()
              .flatMap(word -> Stream.of(word.toLowerCase(Locale.ROOT), Words.fold(word)))
              .distinct()
              .map(word -> "(LOWER(TRIM(" + text + "))=\"" + word + "\")")
              .collect(Collectors.joining("+"));
      choice = "IF(" + test + "," + i + "," + choice + ")";
    }
    return choice;
  }
}
