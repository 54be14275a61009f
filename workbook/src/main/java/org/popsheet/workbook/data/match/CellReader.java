package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.Binder.TEXTS;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.Cell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.Dates;
import org.popsheet.workbook.data.read.Notation;
import org.popsheet.workbook.data.read.Numerals;
import org.popsheet.workbook.io.Refusal;

/** Reads cells as the kind of value that a slot takes. */
final class CellReader {
  private static final int MOST_CHARACTERS = 32_767;
  private static final Set<String> NO_VALUE =
      Set.of("na", "n/a", "n.a.", "nan", "nd", "n/d", "n.d.", "null", "-", "--", "–", "—", ".");
  private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\uFFFE\uFFFF&&[^\n\t]]");

  private final Notation notation;
  private final Consumer<Message> notes;

  CellReader(Notation notation, Consumer<Message> notes) {
    this.notation = notation;
    this.notes = notes;
  }

  /** Whether the cell is a number or a date, under any convention. */
  static boolean isFigure(Cell cell) {
    if (!(cell instanceof Cell.Text)) {
      return cell instanceof Cell.Num || cell instanceof Cell.Date;
    }
    String text = cell.shown();
    return Numerals.isNumber(text)
        || (hasDigit(text)
            && (Dates.parse(text, DateOrder.DMY).isPresent()
                || Dates.parse(text, DateOrder.MDY).isPresent()));
  }

  static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** Whether the cell says that there is no value, as NA does. */
  static boolean isPlaceholder(Cell cell) {
    return cell instanceof Cell.Text && NO_VALUE.contains(cell.shown().toLowerCase(Locale.ROOT));
  }

  static boolean takesText(Slot.Kind kind) {
    return kind == Slot.Kind.TEXT || kind == Slot.Kind.ANY;
  }

  /** The cell with its text read as a number or a date, where that is what the kind takes. */
  Cell read(Cell cell, Slot.Kind kind, int column, Message place) {
    String text = cell.shown();
    Optional<Message> defect = cell.defect(place);
    if (defect.isPresent()) {
      throw new Refusal(defect.get());
    }
    if (text.length() > MOST_CHARACTERS) {
      throw new Refusal(TEXTS.get("cell.long", place, MOST_CHARACTERS));
    }
    if (cell.isBlank() || kind == Slot.Kind.TEXT) {
      return Cell.of(text);
    }
    if (cell instanceof Cell.Date && kind == Slot.Kind.NUMBER) {
      throw new Refusal(TEXTS.get("cell.date", place, text));
    }
    return cell instanceof Cell.Text ? readText(cell, kind, column, place) : cell;
  }

  private Cell readText(Cell cell, Slot.Kind kind, int column, Message place) {
    String text = cell.shown();
    // As numbers, codes such as 007 would lose digits.
    if (kind == Slot.Kind.ANY && CODE.matcher(text).matches()) {
      return cell;
    }
    OptionalDouble number = notation.number(text, column, place);
    if (number.isPresent()) {
      return new Cell.Num(number.getAsDouble());
    }
    if (kind == Slot.Kind.ANY) {
      return cell;
    }
    if (kind == Slot.Kind.NUMBER) {
      throw new Refusal(TEXTS.get("cell.notNumber", place, Lists.brief(text)));
    }
    return new Cell.Date(
        notation
            .date(text, column, place, notes)
            .orElseThrow(() -> new Refusal(TEXTS.get("cell.notDate", place, Lists.brief(text)))));
  }

  /** A cell that has been read, as a value. Under {@code DAYS} a date counts from the origin. */
  static Value value(Cell cell, Slot.Kind kind, double origin) {
    if (cell instanceof Cell.Date date) {
      return new Value.Num(
          switch (kind) {
            case YEAR -> Dates.decimalYear(date.serial());
            case DAYS -> Dates.daysBetween(origin, date.serial());
            default -> date.serial();
          });
    }
    if (cell instanceof Cell.Num number) {
      return new Value.Num(number.value());
    }
    return cell.isBlank()
        ? Value.EMPTY
        : new Value.Text(CONTROL.matcher(cell.shown()).replaceAll(" "));
  }
}
