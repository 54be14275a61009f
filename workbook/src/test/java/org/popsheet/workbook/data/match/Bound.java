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
import org.popsheet.workbook.data.match.Slot.Kind;
import org.popsheet.workbook.data.match.Slot.Rule;
import org.popsheet.workbook.data.match.Slot.Shape;
import org.popsheet.workbook.data.read.Book;
import org.popsheet.workbook.data.read.InputFiles;

/** What a file gives some slots, as text: for each workbook, its label and its values by name. */
record Bound(List<String> workbooks, String notes) {
  static final Choices DEFAULTS = new Choices(null, Map.of(), Map.of(), null, null, null);

  static final List<Slot> LIFE =
      List.of(
          slot("age", Shape.COLUMN, Kind.NUMBER, "idade;x", Rule.KEY, Rule.NUMBERED),
          slot("survivors", Shape.COLUMN, Kind.NUMBER, "sobreviventes;S(x);l(x)"),
          slot("fecundity", Shape.COLUMN, Kind.NUMBER, "fecundidade;b(x)"));

  static final List<Slot> CENSUS =
      List.of(
          slot("year", Shape.COLUMN, Kind.YEAR, "ano;date", Rule.KEY),
          slot("count", Shape.COLUMN, Kind.NUMBER, "N"),
          slot("deaths", Shape.COLUMN, Kind.NUMBER, "d", Rule.OPTIONAL),
          slot("timing", Shape.CELL, Kind.TEXT, "época", Rule.CLEARED));

  static Slot slot(String name, Shape shape, Kind kind, String headers, Rule... rules) {
    List<String> synonyms = headers.isEmpty() ? List.of() : List.of(headers.split(";", -1));
    return new Slot(name, shape, kind, synonyms, Set.of(rules));
  }

  static Choices by(String column) {
    return new Choices(column, Map.of(), Map.of(), null, null, null);
  }

  static Bound of(List<Slot> slots, String text) {
    return of(slots, text, DEFAULTS);
  }

  static Bound of(List<Slot> slots, String text, Choices choices) {
    return of(slots, read(text.getBytes(UTF_8)), choices);
  }

  static Book read(byte[] bytes) {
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

  static Bound of(List<Slot> slots, Book book, Choices choices) {
    Binding binding = new Binder(slots, choices, Language.EN).bind(book);
    List<Message> notes = new ArrayList<>(binding.notes());
    List<String> workbooks = new ArrayList<>();
    for (int i = 0; i < binding.size(); i++) {
      Binding.Part part = binding.parts().apply(i);
      workbooks.add(part.label() + show(part.reader().apply(notes::add)));
    }
    notes.forEach(note -> note.in(Language.PT));
    return new Bound(
        workbooks, notes.stream().map(n -> n.in(Language.EN)).collect(Collectors.joining("\n")));
  }

  static String show(Dataset data) {
    Map<String, Object> values = new TreeMap<>();
    data.cells().forEach((name, datum) -> values.put(name, datum.value()));
    data.columns().forEach((name, column) -> values.put(name, valuesOf(column)));
    data.matrices()
        .forEach((name, rows) -> values.put(name, rows.stream().map(Bound::valuesOf).toList()));
    return values.toString();
  }

  private static List<?> valuesOf(List<Datum> data) {
    return data.stream().map(Datum::value).toList();
  }

  /** The one workbook. */
  String only() {
    return String.join(" | ", workbooks);
  }
}
