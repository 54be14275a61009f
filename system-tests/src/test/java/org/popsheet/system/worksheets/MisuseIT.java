package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.jobs.TemplateSource;

/**
 * Does each {@link Misuse} to every worksheet that has a table, in a Calc with the add-in and in
 * one without. The sheet must then show what the batch tool gives, or no number and a true reason.
 */
class MisuseIT {
  /** What portable fits and eigenvalues promise. */
  private static final double TOLERANCE = 1e-6;

  @TempDir Path folder;
  private final Map<TableData, Map<String, Value>> fills = new HashMap<>();
  private int files;

  static List<String> withTables() {
    return Worksheets.names().stream()
        .filter(
            name ->
                TemplateSource.builtIn(name, Language.EN).load().inputs().stream()
                    .anyMatch(input -> input.shape() != TemplateInput.Shape.CELL))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("withTables")
  void aReadyMadeWorksheetGivesTheRightResultsOrNone(String name) throws IOException {
    TableData example = TableData.of(example(name), newFolder());
    TableData full = TableData.of(LongTables.toPaste(name), newFolder());
    Path portable = example(name).fill(Language.EN, newFolder()).file().orElseThrow();
    Path fromMenu = Files.write(folder.resolve("menu.xlsx"), Worksheets.bytes(name, Language.EN));
    SoftAssertions softly = new SoftAssertions();
    for (boolean addIn : new boolean[] {true, false}) {
      try (Document document =
          addIn ? Calc.withAddIn().open(fromMenu) : Calc.withoutAddIn().open(portable)) {
        OpenWorksheet sheet = new OpenWorksheet(document, example.inputs().get(0));
        String untouched = sheet.says();
        for (Misuse misuse : Misuse.all(example, full)) {
          sheet.asOneStep(() -> misuse.act().accept(sheet));
          check(sheet, misuse, addIn, softly);
          sheet.restore(example);
          assertThat(sheet.says()).as("after undoing: %s", misuse.name()).isEqualTo(untouched);
        }
        if (addIn) {
          Misuse.replace(sheet, example, full);
          assertChartsFollow(sheet, fromMenu, LongTables.toPaste(name));
          sheet.restore(example);
        }
        assertLeftoversArePointedOut(sheet, example, full);
      }
    }
    softly.assertAll();
  }

  private void assertChartsFollow(OpenWorksheet sheet, Path opened, WorksheetCase pasted)
      throws IOException {
    SavedWorksheet filled =
        new SavedWorksheet(pasted.fill(Language.EN, newFolder()).file().orElseThrow());
    // The batch tool empties what belongs to the example, such as a guess at its curve.
    filled.keys("in_").stream()
        .filter(key -> filled.named("in_" + key).equals(List.of("")))
        .forEach(key -> sheet.document.type("in_" + key, ""));
    List<Double> expected =
        filled.plottedValues().stream()
            .flatMap(range -> filled.range(range).stream())
            .filter(Double.class::isInstance)
            .map(Double.class::cast)
            .toList();
    assertThat(new SavedWorksheet(opened).plottedValues())
        .flatMap(sheet::numbers)
        .usingElementComparator(
            (a, b) -> Math.abs(a - b) <= TOLERANCE * (1 + Math.abs(b)) ? 0 : a.compareTo(b))
        .containsExactlyElementsOf(expected);
  }

  private static void assertLeftoversArePointedOut(
      OpenWorksheet sheet, TableData example, TableData full) {
    assertThat(sheet.says()).doesNotContain("example");
    if (!example.isMatrix()) {
      sheet.paste(example.size(), 0, full.first(5).rows());
      assertThat(sheet.says())
          .contains(
              "Rows %d to %d still hold the example"
                  .formatted(sheet.rowNumber(0), sheet.rowNumber(example.size() - 1)));
      sheet.restore(example);
    }
    if (example.size() > 2) {
      int pasted = example.size() - 1;
      sheet.paste(0, 0, full.first(pasted).rows());
      assertThat(sheet.says())
          .contains(
              "still hold the example",
              example.isMatrix() ? "column" : "" + sheet.rowNumber(pasted));
    } else {
      sheet.paste(0, 0, full.rows().stream().map(row -> row.subList(0, 2)).toList());
      assertThat(sheet.says()).contains("still holds the example");
    }
  }

  @ParameterizedTest
  @MethodSource("withTables")
  void aFilledWorkbookNeverPassesOverData(String name) throws IOException {
    WorksheetCase file = LongTables.toPaste(name);
    TableData data = TableData.of(file, newFolder());
    Path filled = file.fill(Language.EN, newFolder()).file().orElseThrow();
    SoftAssertions softly = new SoftAssertions();
    try (Document document = Calc.withoutAddIn().open(filled)) {
      OpenWorksheet sheet = new OpenWorksheet(document, data.inputs().get(0));
      List<List<Object>> lastRow = List.of(data.rows().get(data.size() - 1));
      for (Misuse misuse :
          List.of(
              new Misuse(
                  "type under it",
                  s -> s.paste(data.size(), 0, lastRow),
                  null,
                  "There is data outside"),
              new Misuse(
                  "delete every row",
                  s -> s.deleteRows(0, data.size()),
                  null,
                  Misuse.ANY_REASON))) {
        sheet.asOneStep(() -> misuse.act().accept(sheet));
        check(sheet, misuse, false, softly);
        sheet.restore(data);
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void saysWhenTheAddInIsMissing(String name) throws IOException {
    Path fromMenu = Files.write(folder.resolve("menu.xlsx"), Worksheets.bytes(name, Language.EN));
    Path saved = folder.resolve(name.length() % 2 == 0 ? "saved.xlsx" : "saved.ods");
    try (Document document = Calc.withAddIn().open(fromMenu)) {
      document.save(saved);
    }
    try (Document document = Calc.withoutAddIn().open(saved)) {
      String input =
          document.names().stream().filter(n -> n.startsWith("in_")).findFirst().orElseThrow();
      document.set(input, 3.0);
      assertThat(document.shown("interpretation")).startsWith("The PopSheet add-in is missing.");
      assertThat(results(document)).allMatch(result -> document.shown(result).isEmpty());
    }
  }

  private void check(OpenWorksheet sheet, Misuse misuse, boolean addIn, SoftAssertions softly)
      throws IOException {
    String where =
        misuse.name() + (addIn ? ", with" : ", without") + " the add-in: " + sheet.says();
    Map<String, Value> expected = misuse.left() == null ? Map.of() : fill(sheet, misuse.left());
    boolean withheld = sheet.says().startsWith(Misuse.ANY_REASON);
    if (withheld || expected.isEmpty()) {
      softly
          .assertThat(sheet.says())
          .as(where)
          .startsWith(Misuse.ANY_REASON)
          .contains(misuse.reason());
      softly.assertThat(misuse.reason().isEmpty() && !expected.isEmpty()).as(where).isFalse();
    }
    for (String result : results(sheet.document)) {
      Value shown = sheet.document.get(result);
      Value right =
          withheld
              ? Value.EMPTY
              : expected.getOrDefault(result.substring("out_".length()), Value.EMPTY);
      if (shown instanceof Value.Num actual && right instanceof Value.Num number) {
        softly
            .assertThat(actual.value())
            .as("%s; %s", result, where)
            .isCloseTo(
                number.value(), within(TOLERANCE * Math.abs(number.value()) + Double.MIN_NORMAL));
      } else if (!addIn && !withheld && sheet.document.shown(result).equals("#N/A")) {
        softly.assertThat(sheet.says()).as("%s; %s", result, where).contains("add-in");
      } else {
        softly.assertThat(kind(shown)).as("%s; %s", result, where).isEqualTo(kind(right));
      }
    }
  }

  private static String kind(Value value) {
    return CellValues.isEmpty(value)
        ? "empty"
        : value instanceof Value.Failure ? "error" : value.toString();
  }

  /** The batch tool's results for some rows, with the choices that the sheet has made. */
  private Map<String, Value> fill(OpenWorksheet sheet, TableData data) throws IOException {
    if (!fills.containsKey(data)) {
      List<String> settings = new ArrayList<>();
      for (String name : sheet.document.names()) {
        if (name.startsWith("in_")
            && sheet.document.get(name) instanceof Value.Text word
            && !word.value().isEmpty()) {
          settings.add(name.substring("in_".length()) + "=" + word.value());
        }
      }
      fills.put(data, data.results(String.join(" ", settings), newFolder()));
    }
    return fills.getOrDefault(data, Map.of());
  }

  private static List<String> results(Document document) {
    return document.names().stream().filter(name -> name.startsWith("out_")).toList();
  }

  private static WorksheetCase example(String name) {
    return new WorksheetCase(name, "example", "", "", "", "");
  }

  private Path newFolder() throws IOException {
    return Files.createDirectory(folder.resolve("run" + files++));
  }
}
