package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DateParser;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.Refusal;

/** Reads cells as the kind of value that an input takes. */
final class CellReader {
  /** What a cell holds in Excel. */
  private static final int MAX_CHARACTERS = 32_767;

  private static final Set<String> MISSING_VALUE_MARKS =
      Set.of(
          "na", "n/a", "n.a.", "nan", "nd", "n/d", "n.d.", "null", "-", "--", "–", "—", ".", "..",
          "...", "…", ":");

  /** Digits that a number would not keep: leading zeros, or more than 15 of them. */
  private static final Pattern IDENTIFIER_OF_DIGITS = Pattern.compile("0\\d+|\\d{16,}");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\uFFFE\uFFFF&&[^\n\t]]");

  private final NumberAndDateReader textReader;
  private final Consumer<Message> notes;

  CellReader(NumberAndDateReader textReader, Consumer<Message> notes) {
    this.textReader = textReader;
    this.notes = notes;
  }

  /** Whether the cell is a number or a date, under any convention. */
  static boolean isNumberOrDate(DataCell cell) {
    if (!(cell instanceof DataCell.Text)) {
      return cell instanceof DataCell.Num || cell instanceof DataCell.Date;
    }
    String text = cell.shown();
    return NumberParser.isNumber(text)
        || (hasDigit(text)
            && (DateParser.parse(text, DateOrder.DMY).isPresent()
                || DateParser.parse(text, DateOrder.MDY).isPresent()));
  }

  static boolean isNumber(DataCell cell) {
    return cell instanceof DataCell.Num
        || (cell instanceof DataCell.Text && NumberParser.isNumber(cell.shown()));
  }

  /** Whether the cell is a number, a date, a time or a class of ages. */
  static boolean isValue(DataCell cell) {
    return isNumberOrDate(cell)
        || (hasDigit(cell.shown()) && (ClockTimes.isTime(cell) || AgeClasses.isClass(cell)));
  }

  static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Whether the cell says that there is no value, as NA does. */
  static boolean isMissingValueMark(DataCell cell) {
    return cell instanceof DataCell.Text
        && MISSING_VALUE_MARKS.contains(cell.shown().toLowerCase(Locale.ROOT));
  }

  static boolean acceptsText(TemplateInput.Kind kind) {
    return kind == TemplateInput.Kind.TEXT || kind == TemplateInput.Kind.ANY;
  }

  /** The cell with its text read as a number or a date, where that is what the kind takes. */
  DataCell read(DataCell cell, TemplateInput.Kind kind, int column, Message place) {
    String text = cell.shown();
    Optional<Message> defect = cell.defect(place);
    if (defect.isPresent()) {
      throw new Refusal(defect.get());
    }
    if (text.length() > MAX_CHARACTERS) {
      throw Refusal.of(TEXTS, "cell.long", place, MAX_CHARACTERS);
    }
    if (cell.isBlank() || kind == TemplateInput.Kind.TEXT) {
      return DataCell.of(text);
    }
    if ((kind == TemplateInput.Kind.NUMBER || kind == TemplateInput.Kind.YEAR)
        && ClockTimes.isTime(cell)) {
      throw Refusal.of(TEXTS, "cell.time", place, text);
    }
    if (cell instanceof DataCell.Date && kind == TemplateInput.Kind.NUMBER) {
      throw Refusal.of(TEXTS, "cell.date", place, text);
    }
    return cell instanceof DataCell.Text ? readText(cell, kind, column, place) : cell;
  }

  private DataCell readText(DataCell cell, TemplateInput.Kind kind, int column, Message place) {
    String text = cell.shown();
    // As numbers, codes such as 007 would lose digits.
    if (kind == TemplateInput.Kind.ANY && IDENTIFIER_OF_DIGITS.matcher(text).matches()) {
      return cell;
    }
    OptionalDouble number = textReader.number(text, column, place);
    if (number.isPresent()) {
      return new DataCell.Num(number.getAsDouble());
    }
    if (kind == TemplateInput.Kind.ANY) {
      return cell;
    }
    if (kind == TemplateInput.Kind.NUMBER) {
      throw Refusal.of(TEXTS, "cell.notNumber", place, MessageLists.shortened(text));
    }
    return new DataCell.Date(
        textReader
            .date(text, column, place, notes)
            .orElseThrow(
                () -> Refusal.of(TEXTS, "cell.notDate", place, MessageLists.shortened(text))));
  }

  /** A cell that has been read, as a value. Under {@code DAYS} a date counts from the origin. */
  static Value value(DataCell cell, TemplateInput.Kind kind, double origin) {
    if (cell instanceof DataCell.Date date) {
      return new Value.Num(
          switch (kind) {
            case YEAR -> DateParser.decimalYear(date.serial());
            case DAYS -> DateParser.daysBetween(origin, date.serial());
            default -> date.serial();
          });
    }
    if (cell instanceof DataCell.Num number) {
      return new Value.Num(number.value());
    }
    return cell.isBlank()
        ? Value.EMPTY
        : new Value.Text(CONTROL.matcher(cell.shown()).replaceAll(" "));
  }
}
