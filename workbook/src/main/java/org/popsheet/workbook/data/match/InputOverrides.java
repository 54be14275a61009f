package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.Refusal;

/** Reads the names and values of --set and --map. */
final class InputOverrides {
  private InputOverrides() {}

  /** The slot that the user means: by its name, with or without in_, or by one of its headers. */
  static TemplateInput slot(List<TemplateInput> slots, String typed, String option) {
    String name = typed.strip();
    String bare = name.regionMatches(true, 0, "in_", 0, 3) ? name.substring(3) : name;
    Optional<TemplateInput> exact =
        slots.stream()
            .filter(slot -> slot.name().equalsIgnoreCase(name))
            .findFirst()
            .or(() -> slots.stream().filter(s -> s.name().equalsIgnoreCase(bare)).findFirst());
    Heading heading = Heading.of(0, bare);
    List<TemplateInput> similar =
        slots.stream().filter(s -> heading.rank(Heading.namesOf(s)) != Heading.NO_MATCH).toList();
    if (exact.isEmpty() && similar.size() != 1) {
      String names = String.join(", ", slots.stream().map(TemplateInput::name).toList());
      throw new Refusal(TEXTS.get("name.unknown", option, name, names));
    }
    return exact.orElseGet(() -> similar.get(0));
  }

  static InputValue datum(
      TemplateInput slot, DataCell cell, ReadOptions choices, Language language) {
    Message place = unused -> "--set " + slot.name();
    if (slot.shape() != TemplateInput.Shape.CELL) {
      throw new Refusal(TEXTS.get("set.notCell", place, slot.name()));
    }
    if (cell.isBlank() && !ColumnReader.mayBeEmpty(slot)) {
      throw new Refusal(TEXTS.get("set.empty", place));
    }
    DecimalMark mark =
        cell instanceof DataCell.Text ? mark(cell.shown(), choices, language, slot, place) : null;
    DataFile book = DataFile.of("--set " + slot.name(), List.of(List.of(cell)));
    NumberAndDateReader notation =
        new NumberAndDateReader(book.sheets().get(0), 0, Set.of(), mark, choices.dates());
    DataCell read = new CellReader(notation, note -> {}).read(cell, slot.kind(), 0, place);
    if (read instanceof DataCell.Date && slot.kind() == TemplateInput.Kind.DAYS) {
      throw new Refusal(TEXTS.get("cell.notNumber", place, cell.shown()));
    }
    return new InputValue(CellReader.value(read, slot.kind(), 0), place);
  }

  /** Either mark will do. Typed in English, 1.125 has a decimal point; 1,125 is always in doubt. */
  private static DecimalMark mark(
      String text, ReadOptions choices, Language language, TemplateInput slot, Message place) {
    OptionalDouble point = NumberParser.parse(text, DecimalMark.POINT);
    OptionalDouble comma = NumberParser.parse(text, DecimalMark.COMMA);
    if (point.isEmpty()
        || comma.isEmpty()
        || point.equals(comma)
        || slot.kind() == TemplateInput.Kind.TEXT) {
      return point.isEmpty() && comma.isPresent() ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (choices.decimal() != null) {
      return choices.decimal();
    }
    if (language == Language.EN && text.contains(".")) {
      return DecimalMark.POINT;
    }
    throw NumberAndDateReader.twoReadings(text, place);
  }
}
