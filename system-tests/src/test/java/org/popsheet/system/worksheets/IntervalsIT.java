package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.poi.Fill;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Intervals after an edit, in a Calc that has no add-in. The expected values are SciPy's. */
class IntervalsIT {
  @TempDir Path folder;

  @Test
  void theGrowthFitStaysLiveWhenItsIntervalsGoStale() {
    try (Document sheet = open("growth-fit")) {
      sheet.recalculate();
      assertThat(sheet.number("out_high_K")).isCloseTo(66.30212775, within(1e-5));
      assertThat(sheet.used("Intervals").toString())
          .contains("100.29727", "80.04498", "80.26913", "But Gompertz is within 2")
          .doesNotContain("#N/A");

      // Twice every count is twice K, with the same r.
      double[] counts = {2, 3, 22, 16, 39, 52, 54, 47, 50, 76, 69, 51, 57, 70, 53, 59, 57};
      sheet.set("in_count", Arrays.stream(counts).map(count -> 2 * count).toArray());
      assertThat(sheet.number("out_K")).isCloseTo(2 * 59.8037011, within(1e-4));
      assertThat(sheet.number("out_se_K")).isCloseTo(2 * 2.8181141, within(1e-4));
      assertThat(sheet.number("out_doubling_time")).isCloseTo(0.8162824, within(1e-6));
      assertThat(sheet.shown("out_high_K")).isEqualTo("#N/A");
      assertThat(sheet.shown("out_lag")).isEqualTo("#N/A");
      assertThat(sheet.shown("interpretation")).contains("levels off", "add-in");
      assertThat(sheet.used("Intervals").toString())
          .contains("changed since the intervals", "Best supported: Logistic", "leaves it out")
          .doesNotContain("leave the interval open", "no estimate of the lag");
    }
  }

  @Test
  void datesForTimesGiveARatePerDayOrNone() {
    try (Document sheet = open("growth-fit")) {
      double[] times = new double[17];
      Arrays.setAll(times, i -> 36_951 + 365 * i);
      sheet.set("in_time", times);
      assertThat(sheet.number("out_r")).isCloseTo(0.8491511 / 365, within(1e-8));
      assertThat(sheet.shown("unit_r")).contains("per day");
      sheet.type("in_unit", "ano");
      assertThat(sheet.shown("out_r")).isEmpty();
      assertThat(sheet.shown("interpretation")).contains("look like dates");

      Arrays.setAll(times, i -> i == 5 ? 38_777 : 2001 + i);
      sheet.set("in_time", times);
      assertThat(sheet.shown("out_K")).isEmpty();
      assertThat(sheet.shown("interpretation")).contains("mix years", "38777");
      times[5] = 2006;
      sheet.set("in_time", times);
      assertThat(sheet.number("out_r")).isCloseTo(0.8491511, within(1e-6));
    }
  }

  @Test
  void aBlankTypedOnceIsTakenFromEveryCount() {
    try (Document sheet = open("growth-fit")) {
      double[] counts = {2, 3, 22, 16, 39, 52, 54, 47, 50, 76, 69, 51, 57, 70, 53, 59, 57};
      sheet.set("in_count", Arrays.stream(counts).map(count -> count + 10).toArray());
      sheet.set("in_blank", 10.0);
      assertThat(sheet.number("out_K")).isCloseTo(59.8037011, within(1e-4));
      assertThat(sheet.used("Worksheet").toString())
          .contains("Blank subtracted from every count: 10");
    }
  }

  @Test
  void theIntervalsOfTheExtinctionRiskAreLive() {
    try (Document sheet = open("extinction-risk")) {
      // Squaring every count doubles each step in the logarithms.
      double[] counts = {
        184, 203, 171, 158, 190, 166, 139, 152, 171, 143, 121, 138, 149, 118, 126, 112
      };
      sheet.set("in_count", Arrays.stream(counts).map(count -> count * count).toArray());
      assertThat(sheet.number("out_low_mu")).isCloseTo(2 * -0.0972136821154, within(1e-9));
      assertThat(sheet.number("out_high_mu")).isCloseTo(2 * 0.0420540280805, within(1e-9));
    }
  }

  @Test
  void anotherStartMakesTheStoredIntervalOfTheMsyStale() {
    try (Document sheet = open("stock-assessment")) {
      sheet.set("in_start", 0.8);
      assertThat(sheet.shown("out_low_msy")).isEqualTo("#N/A");
      assertThat(sheet.used("Worksheet").toString())
          .contains("The data have changed")
          .doesNotContain("assumed unfished", "leave the interval");
    }
  }

  private Document open(String worksheet) {
    Fill example = Fill.worksheet(worksheet).locale(Locale.US);
    return Calc.withoutAddIn().open(example.saveTo(folder).get(0).file().orElseThrow());
  }
}
