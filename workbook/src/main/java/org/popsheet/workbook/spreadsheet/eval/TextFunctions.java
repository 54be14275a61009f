package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** The functions that join, cut and search texts. */
final class TextFunctions {
  /** The codes of CHAR mean the same on every system only below this. */
  private static final int ASCII_END = 128;

  private static final int LAST_CODE = 255;

  @FunctionalInterface
  private interface TextBody {
    String apply(BuiltinCall call) throws EvaluationException;
  }

  private TextFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "LEN" -> BuiltinFunction.numeric(1, call -> counted(call, 0).length());
      case "LEFT" -> ofText(call -> part(counted(call, 0), 0, length(call, 1)));
      case "RIGHT" ->
          ofText(
              call ->
                  part(
                      counted(call, 0),
                      Math.max(call.text(0).length() - length(call, 1), 0),
                      length(call, 1)));
      case "MID" -> ofText(call -> part(counted(call, 0), start(call, 1), length(call, 2)));
      case "REPLACE" ->
          ofText(
              call ->
                  part(counted(call, 0), 0, start(call, 1))
                      + call.text(3)
                      + part(call.text(0), start(call, 1) + length(call, 2), Short.MAX_VALUE));
      case "LOWER" -> ofText(call -> mapped(call.text(0), Character::toLowerCase));
      case "UPPER" -> ofText(call -> mapped(call.text(0), Character::toUpperCase));
      case "PROPER" ->
          ofText(
              call ->
                  Pattern.compile("(?<!\\p{L})\\p{L}")
                      .matcher(mapped(call.text(0), Character::toLowerCase))
                      .replaceAll(initial -> mapped(initial.group(), Character::toUpperCase)));
      case "TRIM" -> ofText(call -> call.text(0).replaceAll(" +", " ").replaceAll("^ | \\z", ""));
      case "CLEAN" -> ofText(call -> call.text(0).replaceAll("[\\x00-\\x1F]", ""));
      case "T" -> ofText(call -> call.value(0) instanceof StringEval ? call.text(0) : "");
      case "REPT" ->
          ofText(
              call -> {
                BuiltinCall.require(
                    (long) call.text(0).length() * length(call, 1) <= Short.MAX_VALUE,
                    ErrorEval.VALUE_INVALID);
                return call.text(0).repeat(length(call, 1));
              });
      case "SUBSTITUTE" -> ofText(TextFunctions::substitute);
      case "CONCATENATE" -> ofText(call -> String.join("", texts(call, 0)));
      case "CONCAT" ->
          BuiltinFunction.of(
              Signature.RANGES, call -> Operators.text(String.join("", texts(call, 0))));
      case "TEXTJOIN" -> BuiltinFunction.of(Signature.of(RANGE, VALUE, RANGE), TextFunctions::join);
      case "EXACT" ->
          BuiltinFunction.of(
              Signature.VALUES, call -> BoolEval.valueOf(call.text(0).equals(call.text(1))));
      case "FIND" ->
          BuiltinFunction.numeric(
              2, 3, call -> position(call, counted(call, 1).indexOf(call.text(0), start(call, 2))));
      case "SEARCH" ->
          BuiltinFunction.numeric(
              2,
              3,
              call ->
                  position(
                      call, new Wildcards(call.text(0)).indexIn(counted(call, 1), start(call, 2))));
      case "VALUE" -> BuiltinFunction.numeric(1, call -> call.strictNumber(0));
      case "CHAR" -> ofText(TextFunctions::character);
      case "CODE" ->
          BuiltinFunction.numeric(
              1,
              call -> {
                BuiltinCall.require(!call.text(0).isEmpty(), ErrorEval.VALUE_INVALID);
                return code(call, call.text(0).charAt(0));
              });
      case "HYPERLINK" -> BuiltinFunction.of(Signature.VALUES, call -> call.value(call.size() - 1));
      default -> null;
    };
  }

  private static BuiltinFunction ofText(TextBody body) {
    return BuiltinFunction.of(Signature.VALUES, call -> Operators.text(body.apply(call)));
  }

  /**
   * A text whose characters are to be counted. Programs differ on whether an emoji is one or two.
   */
  private static String counted(BuiltinCall call, int index) throws EvaluationException {
    String text = call.text(index);
    if (text.codePointCount(0, text.length()) != text.length()) {
      call.unchecked();
    }
    return text;
  }

  /** A number of characters, which is 1 if the call ends before it. */
  private static int length(BuiltinCall call, int index) throws EvaluationException {
    double length = index < call.size() ? call.number(index) : 1;
    BuiltinCall.require(length >= 0, ErrorEval.VALUE_INVALID);
    return (int) Math.min(RoundingFunctions.truncate(length), Short.MAX_VALUE + 1);
  }

  /** A position, counted from 0. */
  private static int start(BuiltinCall call, int index) throws EvaluationException {
    BuiltinCall.require(length(call, index) >= 1, ErrorEval.VALUE_INVALID);
    return length(call, index) - 1;
  }

  private static String part(String text, int start, int length) {
    return text.substring(Math.min(start, text.length()), Math.min(start + length, text.length()));
  }

  /** Letter for letter: String's own methods would make SS of ß. */
  private static String mapped(String text, IntUnaryOperator change) {
    int[] letters = text.codePoints().map(change).toArray();
    return new String(letters, 0, letters.length);
  }

  private static double position(BuiltinCall call, int found) throws EvaluationException {
    BuiltinCall.require(found >= start(call, 2), ErrorEval.VALUE_INVALID);
    return found + 1;
  }

  private static String substitute(BuiltinCall call) throws EvaluationException {
    String text = call.text(0);
    String old = call.text(1);
    String replacement = call.text(2);
    int wanted = call.size() > 3 ? start(call, 3) : -1;
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (int seen = 0, at = text.indexOf(old);
        at >= 0 && !old.isEmpty() && result.length() <= Short.MAX_VALUE;
        seen++, at = text.indexOf(old, at + old.length())) {
      if (wanted < 0 || seen == wanted) {
        result.append(text, done, at).append(replacement);
        done = at + old.length();
      }
    }
    return result.append(text, done, text.length()).toString();
  }

  private static List<String> texts(BuiltinCall call, int first) throws EvaluationException {
    List<String> texts = new ArrayList<>();
    for (int i = first; i < call.size(); i++) {
      for (ValueEval element : ValueConverter.elements(call.raw(i))) {
        texts.add(ValueConverter.text(ValueConverter.orThrow(element)));
      }
    }
    return texts;
  }

  /** Several separators are used in turn. */
  private static ValueEval join(BuiltinCall call) throws EvaluationException {
    List<ValueEval> separators = ValueConverter.elements(call.raw(0));
    List<String> texts = texts(call, 2);
    if (call.truth(1, true)) {
      texts.removeIf(String::isEmpty);
    }
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < texts.size() && joined.length() <= Short.MAX_VALUE; i++) {
      joined.append(
          i == 0
              ? ""
              : ValueConverter.text(
                  ValueConverter.orThrow(separators.get((i - 1) % separators.size()))));
      joined.append(texts.get(i));
    }
    return Operators.text(joined.toString());
  }

  private static String character(BuiltinCall call) throws EvaluationException {
    int code = call.integer(0);
    BuiltinCall.require(code >= 1 && code <= LAST_CODE, ErrorEval.VALUE_INVALID);
    return Character.toString(code(call, code));
  }

  /** From the no-break space on, Windows has Unicode's codes. */
  private static int code(BuiltinCall call, int code) {
    if ((code >= ASCII_END && code < '\u00a0') || code > LAST_CODE) {
      call.unchecked();
    }
    return code;
  }
}
