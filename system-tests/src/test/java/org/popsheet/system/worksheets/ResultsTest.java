package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.poi.Fill;
import org.popsheet.poi.Outcome;

/** What each worksheet computes, says and refuses. */
class ResultsTest {
  @TempDir Path folder;

  static Stream<WorksheetCase> accepted() throws IOException {
    return WorksheetCase.all().stream().filter(c -> !c.isRefused());
  }

  static Stream<WorksheetCase> refused() throws IOException {
    return WorksheetCase.all().stream().filter(WorksheetCase::isRefused);
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void givesIndependentValuesAndShowsNoOtherError(WorksheetCase c) throws IOException {
    for (Language language : c.isExample() ? Language.values() : new Language[] {Language.EN}) {
      Outcome outcome = c.fill(language, folder);
      int failures = c.expected().contains("#NUM!") ? 1 : 0;
      assertThat(outcome.problems()).hasSize(failures);
      c.results().forEach((name, value) -> assertResult(outcome, name, value, c.tolerance()));
      List<Object> shown = new SavedWorksheet(outcome.file().orElseThrow()).shown();
      assertThat(shown).filteredOn(FormulaError.class::isInstance).hasSize(failures);
      if (language == Language.EN) {
        assertThat(shown.toString()).contains(c.says()).doesNotContain("Check the data");
      }
      if (!c.data().isEmpty()) {
        assertThat(shown.toString()).doesNotContain("made up", "fictícios", "Gause");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesAndSaysWhy(WorksheetCase c) throws IOException {
    Outcome outcome = c.fill(Language.EN, folder);
    assertThat(outcome.file()).isEmpty();
    assertThat(String.join("\n", outcome.problems())).contains(c.refusalWords());
    assertThat(c.fill(Language.PT, folder).file()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theExampleLogHasTwoTreatmentsOfTen(Language language) {
    List<Outcome> outcomes =
        Fill.worksheet("cohort-experiment")
            .input(WorksheetCase.example("cohort-experiment", language))
            .by(language == Language.PT ? "salinidade" : "salinity")
            .saveTo(folder);
    assertThat(outcomes).hasSize(2).allSatisfy(group -> assertResult(group, "n", "10", 0));
  }

  @ParameterizedTest
  @EnumSource
  void theExampleParametersGiveAWorkbookForEachRow(Language language) {
    List<Outcome> outcomes =
        Fill.worksheet("logistic-growth")
            .input(WorksheetCase.example("logistic-growth", language))
            .saveTo(folder);
    assertThat(outcomes).hasSize(3);
    // ln(216)/0.35, ln(216)/0.15 and ln(44/9)/0.2
    assertResult(outcomes.get(0), "time_to_target", "15.3579383077", 1e-9);
    assertResult(outcomes.get(1), "time_to_target", "35.8351893846", 1e-9);
    assertResult(outcomes.get(2), "time_to_target", "7.93482528291", 1e-9);
  }

  @Test
  void takesALogOfHundredsOfIndividualsAndDays() throws IOException {
    Outcome outcome = LongTables.log(200).fill(Language.EN, folder);
    assertResult(outcome, "n", "200", 0);
    // Half the individuals reach age 100, and each has 4 offspring then.
    assertResult(outcome, "R0", "2", 1e-12);
    assertResult(outcome, "G", "100", 1e-12);
    assertResult(outcome, "r_euler", Double.toString(Math.log(2) / 100), 1e-9);
    double se = Math.sqrt(199) * Math.log(100.0 / 99) / 100 / 2;
    assertResult(outcome, "se_r", Double.toString(se), 1e-8);
  }

  @Test
  void takesAMatrixOfTwoHundredStages() throws IOException {
    Outcome outcome = LongTables.matrix(200).fill(Language.EN, folder);
    assertResult(outcome, "lambda", "1.1", 1e-9);
    SavedWorksheet saved = new SavedWorksheet(outcome.file().orElseThrow());
    assertThat(saved.named("ask_elasticity"))
        .hasSize(200 * 200)
        .extracting(Double.class::cast)
        .satisfies(
            all -> assertThat(all.stream().mapToDouble(e -> e).sum()).isCloseTo(1, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({"2e-6, 2.50E-07", "0.2, 0.025", "2000, 250.0", "2e15, 2.50E+14"})
  void tinyAndHugeResultsKeepTheirDigits(double capacity, String shown) throws IOException {
    Outcome outcome = Fill.worksheet("harvest").set("K", capacity).saveTo(folder).get(0);
    assertThat(new SavedWorksheet(outcome.file().orElseThrow()).formatted("out_msy"))
        .isEqualTo(shown);
  }

  private static void assertResult(Outcome outcome, String name, String expected, double relative) {
    Value actual = outcome.results().get(name);
    if (expected.isEmpty() || expected.startsWith("#")) {
      assertThat(actual).as(name).hasToString(expected.isEmpty() ? "\"\"" : expected);
    } else {
      double value = Double.parseDouble(expected);
      assertThat(actual).as(name + " of " + outcome).isInstanceOf(Value.Num.class);
      assertThat(((Value.Num) actual).value())
          .as(name)
          .isCloseTo(value, within(value == 0 ? 1e-12 : relative * Math.abs(value)));
    }
  }
}
