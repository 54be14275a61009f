package org.popsheet.system.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** Portable workbooks in a Calc that has no add-in. */
class PortableIT {
  @TempDir Path folder;

  private Path converted(Path workbook) throws Exception {
    JarRunner.succeed("convert", workbook, "-o", folder.resolve("portable.xlsx"));
    return folder.resolve("portable.xlsx");
  }

  @Test
  void theContractCasesHold() throws Exception {
    Map<Area, ContractCase> cases = new LinkedHashMap<>();
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(folder.resolve("cases.xlsx"))) {
      XSSFSheet sheet = book.createSheet();
      int row = 0;
      for (ContractCase test : ContractCase.all()) {
        Value.Grid size = CellValues.grid(test.expected());
        Area area = new Area(row, 0, row + size.rows() - 1, size.columns() - 1);
        sheet.setArrayFormula("0", CellRangeAddress.valueOf(area.toString()));
        sheet.getRow(row).getCell(0).getCTCell().getF().setStringValue(test.formula());
        cases.put(area, test);
        row += size.rows();
      }
      book.write(out);
    }
    try (Document calc = Calc.withoutAddIn().open(converted(folder.resolve("cases.xlsx")))) {
      calc.recalculate();
      SoftAssertions.assertSoftly(
          all ->
              cases.forEach(
                  (area, test) ->
                      all.check(
                          () -> {
                            Value got = calc.get(area.toString());
                            if (test.expected() instanceof Value.Failure) {
                              assertThat(got).as(test.formula()).isInstanceOf(Value.Failure.class);
                            } else {
                              new ContractCase(
                                      test.formula(),
                                      test.expected(),
                                      Math.max(test.tolerance(), 1e-9))
                                  .check(got);
                            }
                          })));
    }
  }

  /** The file is kept as the first release wrote it, from Gause's counts. Never make it anew. */
  @Test
  void storedValuesOfTheFirstReleaseBecomeCallsAgain() throws Exception {
    Path kept = Path.of("src/test/resources/org/popsheet/system/batch/format-1/growth-fit.xlsx");
    JarRunner.succeed("convert", kept, "-o", folder.resolve("live.xlsx"), "--formulas", "addin");
    try (Document calc = Calc.withAddIn().open(folder.resolve("live.xlsx"))) {
      calc.recalculate();
      assertThat(calc.formulaShown("out_K")).contains("LOGISTICFIT(");
      assertThat(calc.number("out_K")).isCloseTo(59.80370111643555, within(6e-5));
    }
  }

  @Test
  void aWorkbookBuiltWithTheAddInFollowsNewInputsOrSaysThatItCannot() throws Exception {
    double[][] counts = {
      {0, 12}, {1, 25}, {2, 52}, {3, 98}, {4, 170}, {5, 260}, {6, 345}, {7, 415}, {8, 455}, {9, 480}
    };
    try (Document calc = Calc.withAddIn().create()) {
      calc.set("A1", counts);
      calc.set("D1", new double[][] {{0, 500, 0}, {1, 400, 2}, {2, 200, 3}, {3, 50, 1}, {4, 0, 0}});
      calc.set("H1", new double[] {100, 0.08, 1000});
      calc.formula("J1", "LOGISTIC(40,H1,H2,H3)");
      calc.formula("J2", "SUMPRODUCT(LOGISTIC(A1:A2,H1,H2,H3))");
      calc.formula("J3", "EULERLOTKA(D1:F5)");
      calc.formula("J4", "GOMPERTZFIT(A1:A10,B1:B10,\"K\")");
      calc.formula("J5", "MSY(GOMPERTZFIT(A1:A10,B1:B10,\"r\"),J4)");
      calc.arrayFormula("L1:L5", "REPRODUCTIVEVALUE(D1:F5)");
      calc.save(folder.resolve("lesson.xlsx"));
    }
    try (Document calc = Calc.withoutAddIn().open(converted(folder.resolve("lesson.xlsx")))) {
      double[][] table = {{0, 80, 0}, {0.5, 40, 0}, {2, 30, 2}, {6, 10, 4}, {9, 1, 1}};
      calc.set("D1", table);
      calc.set("H1", new double[] {1300, 0.2, 900});
      calc.recalculate();
      new ContractCase("J1", Catalog.call("LOGISTIC", 40, 1300, 0.2, 900), 1e-9)
          .check(calc.get("J1"));
      new ContractCase("J3", Catalog.call("EULERLOTKA", (Object) table), 1e-9)
          .check(calc.get("J3"));
      new ContractCase("L1", Catalog.call("REPRODUCTIVEVALUE", (Object) table), 1e-9)
          .check(calc.get("L1:L5"));
      assertThat(calc.number("J2"))
          .isCloseTo(1300 + 900 / (1 - 4 / 13.0 * Math.exp(-0.2)), within(1e-6));
      assertThat(calc.number("J5"))
          .isCloseTo(0.39691282287794044 * 573.939388464024 / 4, within(1e-4));

      for (Object change : List.of(261, "NA", Value.EMPTY)) {
        calc.set("B6", change);
        assertThat(calc.get("J4:J5")).hasToString("{#N/A;#N/A}");
        calc.set("B6", 260);
        assertThat(calc.number("J4")).isCloseTo(573.939388464024, within(5e-4));
      }
      calc.insertRows("A8", 1);
      calc.set("A8", new double[][] {{6.5, 400}});
      assertThat(calc.get("J4")).hasToString("#N/A");
      calc.save(folder.resolve("edited.xlsx"));
    }
    JarRunner.succeed("convert", folder.resolve("edited.xlsx"), "-o", folder.resolve("again.xlsx"));
    try (Document calc = Calc.withoutAddIn().open(folder.resolve("again.xlsx"))) {
      calc.recalculate();
      new ContractCase(
              "J4", Catalog.call("GOMPERTZFIT", calc.get("A1:A11"), calc.get("B1:B11"), "K"), 1e-9)
          .check(calc.get("J4"));
    }
  }
}
