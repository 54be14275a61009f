package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.poi.Outcome;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Types 8 for 8% into every input whose example is a fraction. */
class PercentIT {
  private static final double TOLERANCE = 1e-6;

  /** Competition coefficients are never percentages, and a guess changes no result. */
  private static final Set<String> EXEMPT = Set.of("alpha", "beta", "guess_r");

  @TempDir Path folder;

  /** A rate of 8 may be meant, so its results are shown, under a line that says what 8 means. */
  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void eightForEightPercentIsPointedOutOrRefused(String name) throws IOException {
    Path file = fill(name, "").file().orElseThrow();
    SavedWorksheet saved = new SavedWorksheet(file);
    assertThat(saved.shown()).noneMatch(cell -> cell.toString().contains("means 800%"));
    List<String> fractions =
        saved.keys("in_").stream().filter(key -> isFraction(saved, key)).toList();
    if (fractions.isEmpty()) {
      return;
    }
    try (Document document = Calc.withoutAddIn().open(file)) {
      for (String key : fractions) {
        document.type("in_" + key, "8");
        Outcome filled = fill(name, key + "=8");
        if (filled.file().isEmpty()) {
          assertThat(document.shown("interpretation")).as(key).startsWith(Misuse.ANY_REASON);
          assertThat(saved.keys("out_")).allMatch(out -> document.shown("out_" + out).isEmpty());
        } else {
          assertThat(filled.notes().toString())
              .as("%s must be marked usuallyAFraction", key)
              .contains("8 means 800%");
          assertThat(document.shown("notice_percent"))
              .endsWith("8 means 800%. For 8%, enter 0.08.");
          filled.results().forEach((out, value) -> assertShows(document, "out_" + out, value));
        }
        document.set("in_" + key, saved.named("in_" + key).get(0));
      }
    }
  }

  private static boolean isFraction(SavedWorksheet sheet, String input) {
    List<Object> example = sheet.named("in_" + input);
    return !EXEMPT.contains(input)
        && example.size() == 1
        && example.get(0) instanceof Double number
        && number != 0
        && Math.abs(number) < 1;
  }

  private static void assertShows(Document document, String result, Value expected) {
    if (expected instanceof Value.Num right) {
      assertThat(document.number(result))
          .as(result)
          .isCloseTo(right.value(), within(TOLERANCE * (1 + Math.abs(right.value()))));
    }
  }

  private Outcome fill(String name, String settings) throws IOException {
    return new WorksheetCase(name, "", settings, "", "", "")
        .fill(Language.EN, Files.createTempDirectory(folder, "fill"));
  }
}
