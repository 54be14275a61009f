package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.Binder.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.Book;
import org.popsheet.workbook.data.read.Cell;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.Notation;
import org.popsheet.workbook.data.read.Numerals;
import org.popsheet.workbook.io.Refusal;

/** Reads the names and values of --set and --map. */
final class Settings {
  private Settings() {}

  /** The slot that the user means: by its name, with or without in_, or by one of its headers. */
  static Slot slot(List<Slot> slots, String typed, String option) {
    String name = typed.strip();
    String bare = name.regionMatches(true, 0, "in_", 0, 3) ? name.substring(3) : name;
    Optional<Slot> exact =
        slots.stream()
            .filter(slot -> slot.name().equalsIgnoreCase(name))
            .findFirst()
            .or(() -> slots.stream().filter(s -> s.name().equalsIgnoreCase(bare)).findFirst());
    Heading heading = Heading.of(0, bare);
    List<Slot> similar =
        slots.stream().filter(s -> heading.rank(Heading.namesOf(s)) != Heading.NO_MATCH).toList();
    if (exact.isEmpty() && similar.size() != 1) {
      String names = String.join(", ", slots.stream().map(Slot::name).toList());
      throw new Refusal(TEXTS.get("name.unknown", option, name, names));
    }
    return exact.orElseGet(() -> similar.get(0));
  }

  static Datum datum(Slot slot, Cell cell, Choices choices, Language language) {
    Message place = unused -> "--set " + slot.name();
    if (slot.shape() != Slot.Shape.CELL) {
      throw new Refusal(TEXTS.get("set.notCell", place, slot.name()));
    }
    if (cell.isBlank() && !Columns.mayBeEmpty(slot)) {
      throw new Refusal(TEXTS.get("set.empty", place));
    }
    DecimalMark mark =
        cell instanceof Cell.Text ? mark(cell.shown(), choices, language, slot, place) : null;
    Book book = Book.of("--set " + slot.name(), List.of(List.of(cell)));
    Notation notation = new Notation(book.sheets().get(0), 0, Set.of(), mark, choices.dates());
    Cell read = new CellReader(notation, note -> {}).read(cell, slot.kind(), 0, place);
    if (read instanceof Cell.Date && slot.kind() == Slot.Kind.DAYS) {
      throw new Refusal(TEXTS.get("cell.notNumber", place, cell.shown()));
    }
    return new Datum(CellReader.value(read, slot.kind(), 0), place);
  }

  /** Either mark will do. Typed in English, 1.125 has a decimal point; 1,125 is always in doubt. */
  private static DecimalMark mark(
      String text, Choices choices, Language language, Slot slot, Message place) {
    OptionalDouble point = Numerals.parse(text, DecimalMark.POINT);
    OptionalDouble comma = Numerals.parse(text, DecimalMark.COMMA);
    if (point.isEmpty()
        || comma.isEmpty()
        || point.equals(comma)
        || slot.kind() == Slot.Kind.TEXT) {
      return point.isEmpty() && comma.isPresent() ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (choices.decimal() != null) {
      return choices.decimal();
    }
    if (language == Language.EN && text.contains(".")) {
      return DecimalMark.POINT;
    }
    throw Notation.twoReadings(text, place);
  }
}
