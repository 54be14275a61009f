package org.popsheet.system.worksheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Language;
import org.popsheet.poi.Fill;
import org.popsheet.poi.Outcome;

/** A row of cases.tsv: a worksheet, what it is filled with, and what must come of it. */
record WorksheetCase(
    String worksheet, String name, String settings, String data, String expected, String says) {
  static final Path EXAMPLES = Path.of("../templates/examples");
  private static final String REFUSED = "refused: ";

  /** What fits, and differential equations followed in steps, promise. */
  private static final Map<String, Double> TOLERANCES =
      Map.of(
          "growth-fit", 1e-6, "stock-assessment", 1e-6, "competition", 1e-4, "predator-prey", 1e-4);

  static List<WorksheetCase> all() throws IOException {
    try (InputStream in = WorksheetCase.class.getResourceAsStream("cases.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> (line + "\t").split("\t", -1))
          .map(f -> new WorksheetCase(f[0], f[1], f[2], f[3], f[4], f[5]))
          .toList();
    }
  }

  /** A case that is made by a test, not listed. */
  static WorksheetCase of(String worksheet, List<String> rows) {
    return new WorksheetCase(
        worksheet, rows.size() - 1 + " rows", "", String.join(" / ", rows), "", "");
  }

  boolean isRefused() {
    return expected.startsWith(REFUSED);
  }

  boolean isExample() {
    return name.startsWith("example");
  }

  List<String> refusalWords() {
    return List.of(expected.substring(REFUSED.length()).split(" & ", -1));
  }

  Map<String, String> results() {
    return pairs(expected);
  }

  /** How far a result may be from the expected one, as a share of it. */
  double tolerance() {
    return TOLERANCES.getOrDefault(worksheet, 1e-9);
  }

  Map<String, String> inputs() {
    return pairs(settings);
  }

  Outcome fill(Language language, Path folder) throws IOException {
    Fill fill = Fill.worksheet(worksheet).locale(language.locale());
    inputs().forEach(fill::set);
    if (data.equals("FILE")) {
      fill.input(example(worksheet, language));
    } else if (!data.isEmpty()) {
      fill.input(Files.writeString(folder.resolve("data.csv"), data.replace(" / ", "\n") + "\n"));
    }
    return fill.saveTo(folder.resolve(language.code())).get(0);
  }

  static Path example(String worksheet, Language language) {
    return EXAMPLES.resolve((language == Language.PT ? "pt/" : "") + worksheet + ".csv");
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Arrays.stream(text.split(" "))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", -1))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }

  @Override
  public String toString() {
    return worksheet + ": " + name;
  }
}
