package org.popsheet.system.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.table.TableSortField;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XSortable;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Formulas that were moved out of their cells and rules, in a Calc that has no add-in. */
class PortableStepsIT {
  private static final double[] TIMES = {3, 1, 4, 2, 5};

  @TempDir Path folder;

  /** Times from A2 down, the stock at each beside it, and a format on C that works it out too. */
  private Path portable() throws Exception {
    Path source = folder.resolve("source.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(source)) {
      XSSFSheet sheet = book.createSheet("Data");
      sheet.createRow(0).createCell(4).setCellValue(150);
      sheet.getRow(0).createCell(5).setCellFormula("E1>0");
      for (String name : new String[] {"data_ok", "PopSheet_checked"}) {
        Name defined = book.createName();
        defined.setNameName(name);
        defined.setRefersToFormula("Data!$F$1");
      }
      for (int row = 1; row <= TIMES.length; row++) {
        sheet.createRow(row).createCell(0).setCellValue(TIMES[row - 1]);
        sheet.getRow(row).createCell(1).setCellFormula("0");
        String formula = "IF(data_ok," + stockFormula(row + 1) + ",\"\")";
        sheet.getRow(row).getCell(1).getCTCell().getF().setStringValue(formula);
      }
      SheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
      formats.addConditionalFormatting(
          new CellRangeAddress[] {CellRangeAddress.valueOf("C2:C6")},
          formats.createConditionalFormattingRule(stockFormula(2)));
      book.write(out);
    }
    JarRunner.succeed("convert", source, "-o", folder.resolve("portable.xlsx"));
    return folder.resolve("portable.xlsx");
  }

  private static String stockFormula(int row) {
    return "QUOTAHARVEST(A" + row + ",900,0.5,1000,$E$1)";
  }

  private static double stock(double time) {
    return ((Value.Num) Catalog.call("QUOTAHARVEST", time, 900, 0.5, 1000, 150)).value();
  }

  private static void assertTable(Document calc, int firstRow, double... times) {
    for (int i = 0; i < times.length; i++) {
      assertThat(calc.number("A" + (firstRow + i))).isEqualTo(times[i]);
      assertThat(calc.number("B" + (firstRow + i))).isCloseTo(stock(times[i]), within(1e-6));
    }
  }

  @Test
  void eachRowKeepsItsOwnStepWhenRowsAreSortedDeletedAndInserted() throws Exception {
    try (Document calc = Calc.withoutAddIn().open(portable())) {
      assertThat(calc.formulaShown("B2")).contains("INDEX(", "Steps");
      TableSortField rising = new TableSortField();
      rising.IsAscending = true;
      as(XSortable.class, calc.range("A2:B6"))
          .sort(
              Uno.options(
                  Map.of("SortFields", new TableSortField[] {rising}, "ContainsHeader", false)));
      assertTable(calc, 2, 1, 2, 3, 4, 5);

      as(XColumnRowRange.class, calc.range("A2")).getRows().removeByIndex(0, 1);
      assertTable(calc, 2, 2, 3, 4, 5);

      calc.insertRows("A3", 3);
      for (int row = 3; row <= 5; row++) {
        calc.set("A" + row, row + 4);
        calc.cell("B" + row).setFormula(calc.cell("B2").getFormula());
      }
      calc.insertRows("A1", 2);
      assertTable(calc, 4, 2, 7, 8, 9, 3, 4, 5);
      calc.save(folder.resolve("edited.xlsx"));
    }
    Path again = folder.resolve("again.xlsx");
    JarRunner.succeed("convert", folder.resolve("edited.xlsx"), "-o", again, "--formulas", "addin");
    try (Document calc = Calc.withoutAddIn().open(again)) {
      calc.recalculate();
      assertThat(calc.sheets()).containsExactly("Data");
      assertTable(calc, 4, 2, 7, 8, 9, 3, 4, 5);
    }
  }

  /** Nothing is read or recalculated before the edit, as when a user opens the file and types. */
  @Test
  void theFirstEditReachesCellsThatReadOnlyHiddenSteps() throws Exception {
    try (Document calc = Calc.withAddIn().create()) {
      calc.set("A1", new double[][] {{0, 100, 0}, {1, 50, 4}});
      calc.set("E1", new double[][] {{2, 1}, {1, 2}});
      calc.formula("H1", "EULERLOTKA(A1:C2)");
      calc.formula("H2", "DAMPINGRATIO(E1:F2)");
      calc.save(folder.resolve("calls.xlsx"));
    }
    JarRunner.succeed("convert", folder.resolve("calls.xlsx"), "-o", folder.resolve("out.xlsx"));
    try (Document calc = Calc.withoutAddIn().open(folder.resolve("out.xlsx"))) {
      calc.set("C2", 6);
      calc.set("E1", 5);
      assertThat(calc.number("H1")).isCloseTo(Math.log(3), within(1e-9));
      assertThat(calc.get("H2")).hasToString("#N/A");
    }
  }

  @Test
  void theNameThatStandsForALongRuleReadsEachCellsOwnRow() throws Exception {
    try (Document calc = Calc.withoutAddIn().open(portable())) {
      calc.formula("C4", "PopSheet_rule_1");
      assertThat(calc.number("C4")).isCloseTo(stock(TIMES[2]), within(1e-6));
    }
  }
}
