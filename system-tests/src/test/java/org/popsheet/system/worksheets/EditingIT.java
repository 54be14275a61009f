package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.CellDeleteMode;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.poi.Fill;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** What a student does to a worksheet in a Calc that has no add-in. */
class EditingIT {
  private static final int LAST_COLUMN = 60;

  @TempDir Path folder;

  @Test
  void aCopiedRowJoinsTheLifeTable() {
    try (Document sheet = open("life-table")) {
      int row = firstRow(sheet, "in_age") + 4;
      sheet.insertRows("A" + (row + 1), 1);
      assertThat(page(sheet)).contains("has no formulas");
      rows(sheet).copyRange(new CellAddress((short) 0, 0, row), wholeRow(row - 1));
      sheet.set("in_age", new double[] {0, 1, 2, 3, 4, 5});
      sheet.set("in_survivors", new double[] {100, 80, 60, 40, 25, 0});
      sheet.set("in_fecundity", new double[] {0, 0, 0, 0, 8, 0});
      assertThat(sheet.number("out_R0")).isCloseTo(2, within(1e-12));
      assertThat(sheet.number("out_r_euler")).isCloseTo(Math.log(2) / 4, within(1e-9));
      assertThat(sheet.number("F" + row)).as("g(3)").isCloseTo(25.0 / 40, within(1e-12));
    }
  }

  @Test
  void aRowCanBeDeletedFromTheLifeTable() {
    try (Document sheet = open("life-table")) {
      rows(sheet).removeRange(wholeRow(firstRow(sheet, "in_age") + 2), CellDeleteMode.ROWS);
      assertThat(sheet.number("out_R0")).isCloseTo(1.7, within(1e-12));
      assertThat(page(sheet)).doesNotContain("#");
    }
  }

  @Test
  void risingSurvivorsEmptyTheResultsAndAreExplained() {
    try (Document sheet = open("life-table")) {
      sheet.set("in_survivors", new double[] {500, 400, 450, 50, 0});
      assertThat(sheet.shown("out_R0") + sheet.shown("out_r_euler")).isEmpty();
      assertThat(page(sheet))
          .contains("Row " + (firstRow(sheet, "in_age") + 3) + ": survivors rise from 400 to 450")
          .doesNotContain("#");
    }
  }

  @Test
  void countsPastedBesideTheExamplesYearsArePointedOut() {
    try (Document sheet = open("extinction-risk")) {
      sheet.set(
          "in_count", IntStream.range(0, 16).mapToDouble(i -> 900 - 7 * i * (i % 3)).toArray());
      assertThat(sheet.shown("interpretation")).contains("\"Year\" still holds the example");
    }
  }

  @Test
  void aRowThatEqualsTheExamplesIsNoLeftoverIfDataFollows() {
    try (Document sheet = open("life-table")) {
      sheet.set("in_age", new double[] {0, 1, 2, 3, 4, 5});
      sheet.set("in_survivors", new double[] {90, 70, 30, 10, 0, 0});
      sheet.set("in_fecundity", new double[] {0, 1, 1, 2, 0, 0});
      assertThat(sheet.shown("interpretation")).startsWith("The population grows");
    }
  }

  @Test
  void aPastedWordIsNamedAndGivesNoNumber() {
    try (Document sheet = open("logistic-growth")) {
      sheet.set("in_K", "lots");
      assertThat(sheet.shown("out_N_end")).isEmpty();
      assertThat(page(sheet)).contains("Carrying capacity, K: enter a number").doesNotContain("#");
    }
  }

  @Test
  void aStoredFitIsNeverShownForOtherData() {
    try (Document sheet = open("stock-assessment")) {
      sheet.set("in_catch", 9.0);
      assertThat(sheet.shown("out_K")).isEqualTo("#N/A");
      assertThat(sheet.shown("out_r")).isEqualTo("#N/A");
      assertThat(page(sheet)).contains("The data have changed");
    }
  }

  private Document open(String worksheet) {
    Fill example = Fill.worksheet(worksheet).locale(Locale.US);
    return Calc.withoutAddIn().open(example.saveTo(folder).get(0).file().orElseThrow());
  }

  private static String page(Document sheet) {
    return sheet.used("Worksheet").toString();
  }

  private static int firstRow(Document sheet, String name) {
    return as(XCellRangeAddressable.class, sheet.range(name)).getRangeAddress().StartRow;
  }

  private static XCellRangeMovement rows(Document sheet) {
    return as(XCellRangeMovement.class, sheet.sheet("Worksheet"));
  }

  private static CellRangeAddress wholeRow(int row) {
    return new CellRangeAddress((short) 0, 0, row, LAST_COLUMN, row);
  }
}
