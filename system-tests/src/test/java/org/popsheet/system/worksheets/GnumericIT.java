package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;

/**
 * Gnumeric is a second judge of portable worksheets: it reads references and arrays much as Excel
 * does. Each worksheet must give its results there, as it was saved and after its inputs change.
 */
class GnumericIT {
  private static final int TIMEOUT_MINUTES = 3;

  /** What portable fits and eigenvalues promise. */
  private static final double TOLERANCE = 1e-6;

  /** The results that have no portable formula, and show #N/A for other data. */
  private static final Set<String> STORED =
      Set.of(
          "cohort-experiment se_r",
          "matrix-projection damping",
          "growth-fit low_r",
          "growth-fit high_r",
          "growth-fit low_K",
          "growth-fit high_K",
          "growth-fit lag",
          "stock-assessment low_msy",
          "stock-assessment high_msy",
          "stock-assessment r",
          "stock-assessment K",
          "stock-assessment q",
          "stock-assessment msy",
          "stock-assessment depletion");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void showsWhatWasSavedAndFollowsNewInputs(String name) throws Exception {
    Path example = fill(new WorksheetCase(name, "example", "", "", "", ""));
    SavedWorksheet saved = new SavedWorksheet(example);
    assertShowsTheSame(recalculated(example), saved);

    Path other = fill(withOtherInputs(name, saved));
    SavedWorksheet expected = new SavedWorksheet(other);
    assertShowsTheSame(recalculated(other), expected);

    SavedWorksheet changed = recalculated(withInputsOf(expected, example));
    assertThat(results(expected)).isNotEqualTo(results(saved));
    for (String key : saved.keys("out_")) {
      Object result = changed.named("out_" + key).get(0);
      if (result == FormulaError.NA) {
        assertThat(STORED).contains(name + " " + key);
        assertThat(changed.named("interpretation").toString()).contains("add-in");
      } else {
        assertSame(key, result, expected.named("out_" + key).get(0));
      }
    }
  }

  private static WorksheetCase withOtherInputs(String name, SavedWorksheet example) {
    if (MisuseIT.withTables().contains(name)) {
      return LongTables.toPaste(name);
    }
    String key =
        example.keys("in_").stream()
            .filter(
                k -> example.named("in_" + k).get(0) instanceof Double number && number % 1 != 0)
            .findFirst()
            .orElse(example.keys("in_").get(0));
    double changed = 0.75 * (Double) example.named("in_" + key).get(0);
    return new WorksheetCase(name, "changed", key + "=" + changed, "", "", "");
  }

  private static List<Object> results(SavedWorksheet sheet) {
    return sheet.keys("out_").stream().map(key -> sheet.named("out_" + key).get(0)).toList();
  }

  private static void assertShowsTheSame(SavedWorksheet actual, SavedWorksheet expected) {
    for (Cell cell : expected.visibleCells()) {
      CellReference place = new CellReference(cell);
      if (cell.getCellType() == CellType.FORMULA) {
        assertSame(place.formatAsString(), actual.at(place), SavedWorksheet.value(cell));
      }
    }
  }

  private static void assertSame(String what, Object actual, Object expected) {
    if (actual instanceof Double number && expected instanceof Double right) {
      assertThat(number).as(what).isCloseTo(right, within(TOLERANCE * (1 + Math.abs(right))));
    } else {
      assertThat(actual).as(what).isEqualTo(expected);
    }
  }

  private Path fill(WorksheetCase c) throws IOException {
    return c.fill(Language.EN, Files.createTempDirectory(folder, "fill")).file().orElseThrow();
  }

  /** A copy of a workbook with another one's inputs pasted over its own. */
  private Path withInputsOf(SavedWorksheet source, Path file) throws IOException {
    SavedWorksheet target = new SavedWorksheet(file);
    Path changed = folder.resolve("changed.xlsx");
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook book = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(changed)) {
      for (String key : source.keys("in_")) {
        List<CellReference> from = source.cellsOf("in_" + key);
        CellReference to = target.cellsOf("in_" + key).get(0);
        for (CellReference at : from) {
          int row = to.getRow() + at.getRow() - from.get(0).getRow();
          Cell cell =
              CellUtil.getCell(CellUtil.getRow(row, book.getSheet(to.getSheetName())), at.getCol());
          if (source.at(at) instanceof Double number) {
            cell.setCellValue(number);
          } else if (source.at(at).equals("")) {
            cell.setBlank();
          } else {
            cell.setCellValue(source.at(at).toString());
          }
        }
      }
      book.write(out);
    }
    return changed;
  }

  private SavedWorksheet recalculated(Path file) throws IOException, InterruptedException {
    Path result = Files.createTempFile(folder, "gnumeric", ".xlsx");
    Path log = folder.resolve("ssconvert.log");
    Process process =
        new ProcessBuilder("ssconvert", "--recalc", file.toString(), result.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)).as("ssconvert ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return new SavedWorksheet(result);
  }
}
