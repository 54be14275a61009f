package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;

/** Reads classes of age, such as 0-4, 85+ and &lt;1, as their lower bounds. */
final class AgeClasses {
  private static final String AGE = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
  private static final String UNIT = "(?: ?(?:years?|yrs?|anos?))?";

  private static final Pattern RANGE =
      Pattern.compile("(?iu)\\[?" + AGE + " ?(?:[-–—]|to|a|até) ?" + AGE + "[)\\[]?" + UNIT);
  private static final Pattern FROM =
      Pattern.compile(
          "(?iu)(?:>=|≥)? ?"
              + AGE
              + UNIT
              + " ?(?:\\+|(?:and|or) (?:over|older|more|above)|(?:e|ou) mais)?"
              + UNIT);
  private static final Pattern UNDER =
      Pattern.compile("(?iu)(?:<|under|less than|menos de|menor de) ?" + AGE + UNIT);

  private static final Pattern NO_END = Pattern.compile("(?iu)[+>≥]|over|older|more|above|mais");

  private AgeClasses() {}

  static boolean isClass(DataCell cell) {
    return lowerBound(cell).isPresent();
  }

  /** Whether it has no upper bound, as 85+ has none and "85 years" has. */
  static boolean isOpen(DataCell cell) {
    return isClass(cell) && NO_END.matcher(cell.shown()).find();
  }

  private static OptionalDouble lowerBound(DataCell cell) {
    String text = cell.shown();
    if (!(cell instanceof DataCell.Text) || CellReader.isNumber(cell)) {
      return OptionalDouble.empty();
    }
    Matcher range = RANGE.matcher(text);
    if (range.matches() && age(range, 1) <= age(range, 2)) {
      return OptionalDouble.of(age(range, 1));
    }
    Matcher from = FROM.matcher(text);
    if (from.matches()) {
      return OptionalDouble.of(age(from, 1));
    }
    return UNDER.matcher(text).matches() ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private static double age(Matcher match, int group) {
    return Double.parseDouble(match.group(group).replace(',', '.'));
  }

  static RawColumn read(RawColumn ages, Message file, Consumer<Message> notes) {
    List<String> classes = new ArrayList<>();
    List<RawColumn.Cell> cells = new ArrayList<>();
    for (RawColumn.Cell cell : ages.cells()) {
      OptionalDouble bound = lowerBound(cell.content());
      if (bound.isPresent()) {
        classes.add(cell.content().shown());
      }
      cells.add(bound.isPresent() ? cell.holding(new DataCell.Num(bound.getAsDouble())) : cell);
    }
    if (!classes.isEmpty()) {
      notes.accept(TEXTS.get("ages.classes", file, MessageLists.quoted(classes)));
    }
    return ages.holding(cells);
  }
}
