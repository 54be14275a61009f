package org.popsheet.system.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;

/** A portable workbook of one sheet, Data, whose inputs start in A1 and can be replaced. */
record LiveWorkbook(Path file) {
  static final Value NOT_AVAILABLE = new Value.Failure(ErrorCode.NA, locale -> "");

  private static final double TOLERANCE = 1e-6;

  /**
   * Converts a workbook, and insists that no call became a stored value.
   *
   * @param calls array formulas by their range, with @ before each PopSheet function
   */
  static LiveWorkbook of(
      Path folder, Value.Grid inputs, Map<String, String> names, Map<String, String> calls)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet("Data");
      put(sheet, inputs);
      names.forEach(
          (text, formula) -> {
            Name name = book.createName();
            name.setNameName(text);
            name.setRefersToFormula(formula);
          });
      calls.forEach(
          (address, call) -> {
            CellRangeAddress area = CellRangeAddress.valueOf(address);
            sheet.setArrayFormula("0", area);
            sheet
                .getRow(area.getFirstRow())
                .getCell(area.getFirstColumn())
                .getCTCell()
                .getF()
                .setStringValue(call.replace("@", Declaration.STORED_PREFIX));
          });
      book.write(bytes);
    }
    FilledWorkbook portable =
        Template.convert(bytes.toByteArray(), "live.xlsx", FormulaMode.PORTABLE, Language.EN);
    assertThat(portable.notes().stream().map(note -> note.in(Language.EN))).isEmpty();
    Path file = Files.createTempFile(folder, "live", ".xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      portable.writeTo(out);
    }
    return new LiveWorkbook(file);
  }

  private static void put(XSSFSheet sheet, Value.Grid inputs) {
    for (int row = 0; row < inputs.rows(); row++) {
      for (int column = 0; column < inputs.columns(); column++) {
        Cell cell = CellUtil.getCell(CellUtil.getRow(row, sheet), column);
        cell.setBlank();
        if (inputs.get(row, column) instanceof Value.Num number) {
          cell.setCellValue(number.value());
        } else if (inputs.get(row, column) instanceof Value.Text text) {
          cell.setCellValue(text.value());
        }
      }
    }
  }

  /** The numbers and errors of a range, as Gnumeric computes them from other inputs. */
  Value.Grid inGnumeric(Value.Grid inputs, String range) throws IOException, InterruptedException {
    Path edited = file.resolveSibling("edited.xlsx");
    Path csv = file.resolveSibling("gnumeric.csv");
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(edited)) {
      put(book.getSheet("Data"), inputs);
      book.write(out);
    }
    ProcessBuilder command =
        new ProcessBuilder("ssconvert", "--recalc", edited.toString(), csv.toString())
            .redirectErrorStream(true)
            .redirectOutput(file.resolveSibling("gnumeric.log").toFile());
    command.environment().put("LC_ALL", "C.UTF-8");
    Process process = command.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroy();
    }
    List<String> lines = Files.readAllLines(csv);
    CellRangeAddress area = CellRangeAddress.valueOf(range);
    return Value.Grid.of(
        area.getLastRow() - area.getFirstRow() + 1,
        area.getLastColumn() - area.getFirstColumn() + 1,
        (row, column) -> {
          String text =
              lines.get(area.getFirstRow() + row).split(",", -1)[area.getFirstColumn() + column];
          return text.equals("#N/A") ? NOT_AVAILABLE : new Value.Num(Double.parseDouble(text));
        });
  }

  /**
   * Insists that a cell shows the function's number or #N/A.
   *
   * @param noise a difference that is only rounding, where the true value is 0
   * @return false if it shows #N/A where the function has a number
   */
  static boolean answers(String where, Value wanted, Value got, double noise) {
    if (got instanceof Value.Failure failure) {
      assertThat(failure.code()).as(where).isEqualTo(ErrorCode.NA);
      return wanted instanceof Value.Failure;
    }
    assertThat(wanted).as("%s gave %s", where, got).isInstanceOf(Value.Num.class);
    double expected = ((Value.Num) wanted).value();
    double allowed = TOLERANCE * Math.abs(expected) + noise;
    assertThat(((Value.Num) got).value())
        .as(where)
        .isBetween(expected - allowed, expected + allowed);
    return true;
  }
}
