package org.popsheet.workbook.spreadsheet.eval;

import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * The test that a criterion of COUNTIF and its kin stands for, such as {@code ">5"} or {@code
 * "v*"}.
 */
final class Criterion {
  private static final List<String> SIGNS = List.of("<>", "<=", ">=", "<", ">", "=");

  private Criterion() {}

  static Predicate<ValueEval> of(ValueEval criterion, EvaluationContext context) {
    if (!(criterion instanceof StringEval written)) {
      return equalTo(ValueConverter.isEmpty(criterion) ? NumberEval.ZERO : criterion, true);
    }
    String whole = written.getStringValue();
    String sign = SIGNS.stream().filter(whole::startsWith).findFirst().orElse("");
    String text = whole.substring(sign.length());
    if (text.isEmpty()) {
      return switch (sign) {
        case "" -> cell -> ValueConverter.text(cell).isEmpty();
        case "=" -> ValueConverter::isEmpty;
        case "<>" -> cell -> !ValueConverter.isEmpty(cell);
        default -> cell -> false;
      };
    }
    NumberInText number = NumberInText.read(text, context.evaluator().dates());
    ValueEval wanted = operand(text, number);
    Predicate<ValueEval> test =
        switch (sign) {
          case "", "=" -> equalTo(wanted, true).or(spelt(text));
          case "<>" ->
              equalTo(wanted, false).or(number.certain() ? cell -> false : spelt(text)).negate();
          default -> ordered(sign, wanted, context);
        };
    // An age class such as "1-2" may be a date to a spreadsheet, which matters only among numbers.
    return number.certain()
        ? test
        : cell -> {
          if (cell instanceof NumberEval) {
            context.evaluator().doubt(Doubt.localNumber(text));
          }
          return test.test(cell);
        };
  }

  private static ValueEval operand(String text, NumberInText number) {
    if (!Double.isNaN(number.value())) {
      return new NumberEval(number.value());
    } else if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return BoolEval.valueOf(text.equalsIgnoreCase("TRUE"));
    }
    for (FormulaError error : FormulaError.values()) {
      if (error.getLongCode() >= 0 && error.getString().equalsIgnoreCase(text)) {
        return ErrorEval.valueOf(error.getCode());
      }
    }
    return new StringEval(text);
  }

  /** A text that is spelt as the criterion is, where both would be read as one number or date. */
  private static Predicate<ValueEval> spelt(String text) {
    boolean numeric = text.chars().anyMatch(Character::isDigit) && !text.contains("~");
    return cell ->
        numeric
            && cell instanceof StringEval words
            && words.getStringValue().equalsIgnoreCase(text);
  }

  /** Excel finds the text "5" for =5, and yet also for <>5. */
  private static Predicate<ValueEval> equalTo(ValueEval wanted, boolean readsTexts) {
    if (wanted instanceof StringEval text) {
      Wildcards pattern = new Wildcards(text.getStringValue());
      return cell -> cell instanceof StringEval words && pattern.matches(words.getStringValue());
    } else if (wanted instanceof NumberEval number) {
      double x = number.getNumberValue();
      return cell ->
          cell instanceof NumberEval other
              ? Operators.compare(other.getNumberValue(), x) == 0
              : readsTexts
                  && cell instanceof StringEval words
                  && NumberInText.isPlain(words.getStringValue())
                  && NumberInText.read(words.getStringValue(), new DateSystem(false)).value() == x;
    }
    return wanted::equals;
  }

  private static Predicate<ValueEval> ordered(
      String sign, ValueEval wanted, EvaluationContext context) {
    return cell -> {
      if (cell.getClass() != wanted.getClass()) {
        return false;
      }
      int order = Operators.compare(cell, wanted, context);
      return order == 0 ? sign.endsWith("=") : (order < 0) == sign.startsWith("<");
    };
  }
}
