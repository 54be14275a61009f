package org.popsheet.workbook.data.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Kind;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.match.TemplateInput.Shape;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.InputFiles;

/** What a file gives some inputs, as text: for each workbook, its label and its values by name. */
record MatchedSample(List<String> workbooks, String notes) {
  static final ReadOptions DEFAULTS = new ReadOptions(null, Map.of(), Map.of(), null, null, null);

  static final List<TemplateInput> LIFE =
      List.of(
          input("age", Shape.COLUMN, Kind.NUMBER, "idade;x", Rule.KEY, Rule.NUMBERED),
          input("survivors", Shape.COLUMN, Kind.NUMBER, "sobreviventes;S(x);l(x)"),
          input("fecundity", Shape.COLUMN, Kind.NUMBER, "fecundidade;b(x)"));

  static final List<TemplateInput> CENSUS =
      List.of(
          input("year", Shape.COLUMN, Kind.YEAR, "ano;date", Rule.KEY),
          input("count", Shape.COLUMN, Kind.NUMBER, "N"),
          input("deaths", Shape.COLUMN, Kind.NUMBER, "d", Rule.OPTIONAL),
          input("timing", Shape.CELL, Kind.TEXT, "época", Rule.CLEARED));

  static TemplateInput input(String name, Shape shape, Kind kind, String headers, Rule... rules) {
    List<String> synonyms = headers.isEmpty() ? List.of() : List.of(headers.split(";", -1));
    return new TemplateInput(name, shape, kind, synonyms, Set.of(rules));
  }

  static ReadOptions by(String column) {
    return new ReadOptions(column, Map.of(), Map.of(), null, null, null);
  }

  static MatchedSample of(List<TemplateInput> inputs, String text) {
    return of(inputs, text, DEFAULTS);
  }

  static MatchedSample of(List<TemplateInput> inputs, String text, ReadOptions options) {
    return of(inputs, read(text.getBytes(UTF_8)), options);
  }

  static DataFile read(byte[] bytes) {
    try {
      Path file = Files.createTempFile("bound", ".csv");
      try {
        return InputFiles.read(Files.write(file, bytes));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static MatchedSample of(List<TemplateInput> inputs, DataFile dataFile, ReadOptions options) {
    MatchedFile matched = new InputMatcher(inputs, options, Language.EN).bind(dataFile);
    List<Message> notes = new ArrayList<>(matched.notes());
    List<String> workbooks = new ArrayList<>();
    for (int i = 0; i < matched.size(); i++) {
      MatchedFile.Group part = matched.parts().apply(i);
      workbooks.add(part.label() + show(part.reader().apply(notes::add)));
    }
    notes.forEach(note -> note.in(Language.PT));
    return new MatchedSample(
        workbooks, notes.stream().map(n -> n.in(Language.EN)).collect(Collectors.joining("\n")));
  }

  static String show(Dataset data) {
    Map<String, Object> values = new TreeMap<>();
    data.cells().forEach((name, cell) -> values.put(name, cell.value()));
    data.columns().forEach((name, column) -> values.put(name, valuesOf(column)));
    data.matrices()
        .forEach(
            (name, rows) -> values.put(name, rows.stream().map(MatchedSample::valuesOf).toList()));
    return values.toString();
  }

  private static List<?> valuesOf(List<InputValue> data) {
    return data.stream().map(InputValue::value).toList();
  }

  /** The one workbook. */
  String only() {
    return String.join(" | ", workbooks);
  }
}
