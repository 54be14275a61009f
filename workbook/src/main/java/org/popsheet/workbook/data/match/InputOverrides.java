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

  /** The input that the user means: by its name, with or without in_, or by one of its headers. */
  static TemplateInput inputNamed(List<TemplateInput> inputs, String typed, String option) {
    String name = typed.strip();
    String bare = name.regionMatches(true, 0, "in_", 0, 3) ? name.substring(3) : name;
    Optional<TemplateInput> exact =
        inputs.stream()
            .filter(input -> input.name().equalsIgnoreCase(name))
            .findFirst()
            .or(() -> inputs.stream().filter(s -> s.name().equalsIgnoreCase(bare)).findFirst());
    Heading heading = Heading.of(0, bare);
    List<TemplateInput> similar =
        inputs.stream().filter(s -> heading.rank(Heading.namesOf(s)) != Heading.NO_MATCH).toList();
    if (exact.isEmpty() && similar.size() != 1) {
      String names = String.join(", ", inputs.stream().map(TemplateInput::name).toList());
      throw Refusal.of(TEXTS, "name.unknown", option, name, names);
    }
    return exact.orElseGet(() -> similar.get(0));
  }

  static InputValue valueOf(
      TemplateInput input, DataCell cell, ReadOptions options, Language language) {
    Message place = unused -> "--set " + input.name();
    if (input.shape() != TemplateInput.Shape.CELL && !input.is(TemplateInput.Rule.SETTABLE)) {
      throw Refusal.of(TEXTS, "set.notCell", place, input.name());
    }
    if (cell.isBlank() && !ColumnReader.mayBeEmpty(input)) {
      throw Refusal.of(TEXTS, "set.empty", place);
    }
    DecimalMark mark =
        cell instanceof DataCell.Text ? mark(cell.shown(), options, language, input, place) : null;
    DataFile file = DataFile.of("--set " + input.name(), List.of(List.of(cell)));
    NumberAndDateReader textReader =
        new NumberAndDateReader(file.sheets().get(0), 0, Set.of(), mark, options.dates());
    DataCell read = new CellReader(textReader, note -> {}).read(cell, input.kind(), 0, place);
    if (read instanceof DataCell.Date && input.kind() == TemplateInput.Kind.DAYS) {
      throw Refusal.of(TEXTS, "cell.notNumber", place, cell.shown());
    }
    return new InputValue(CellReader.value(read, input.kind(), 0), place);
  }

  /** Either mark will do. Typed in English, 1.125 has a decimal point; 1,125 is always in doubt. */
  private static DecimalMark mark(
      String text, ReadOptions options, Language language, TemplateInput input, Message place) {
    OptionalDouble point = NumberParser.parse(text, DecimalMark.POINT);
    OptionalDouble comma = NumberParser.parse(text, DecimalMark.COMMA);
    if (point.isEmpty()
        || comma.isEmpty()
        || point.equals(comma)
        || input.kind() == TemplateInput.Kind.TEXT) {
      return point.isEmpty() && comma.isPresent() ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (options.decimal() != null) {
      return options.decimal();
    }
    if (language == Language.EN && text.contains(".")) {
      return DecimalMark.POINT;
    }
    throw NumberAndDateReader.twoReadings(text, place);
  }
}
