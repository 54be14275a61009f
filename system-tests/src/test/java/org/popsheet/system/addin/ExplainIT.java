package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.property;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellSeries;
import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import com.sun.star.view.XSelectionSupplier;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Explain this cell, chosen from the menu and read from its window. */
class ExplainIT {
  @AutoClose private final Document document = Calc.withAddIn().create();

  private String explain(String place) {
    return explain(document, Language.EN, place);
  }

  static String explain(Document document, Language language, String place) {
    Object view = as(XModel.class, document.model()).getCurrentController();
    run(() -> as(XSelectionSupplier.class, view).select(document.range(place)));
    Menus menus = new Menus(WizardIT.calcIn(language));
    menus.choose(document, MenuIT.TITLES.get(language).get(1));
    return menus.text();
  }

  private static String reason(String function, Object... arguments) {
    return ((Value.Failure) Catalog.call(function, arguments)).reason(Locale.US);
  }

  private void define(String name, String content) {
    as(XNamedRanges.class, property(document.model(), "NamedRanges"))
        .addNewByName(name, content, new CellAddress(), 0);
  }

  @Test
  void givesTheReasonThatCalcDrops() {
    document.set("A1", new Object[] {-5, "soon"});
    document.formula("B1", "LOGISTIC(1,A1,0.1,100)");
    document.formula("B2", "LOGISTIC(A2,5,0.1,100)");
    assertThat(explain("B1"))
        .startsWith("B1 shows #NUM!")
        .contains(reason("LOGISTIC", 1, -5, 0.1, 100), "N0 = -5");
    assertThat(explain("B2")).contains("#VALUE!", reason("LOGISTIC", "soon", 5, 0.1, 100));
  }

  @Test
  void givesAGoodCellsFormulaAndArguments() {
    document.set("A1", new double[] {0.25, 1000});
    document.formula("B1", "MSY(A1*SUM({1,1}), A2,)");
    String formula = FunctionRegistry.find("MSY").orElseThrow().formula().in(Language.EN);
    assertThat(explain("B1"))
        .contains("gives 125", "r = 0.5", "K = 1000", "q = 1 (left out", formula)
        .doesNotContain("Computed again");
  }

  @Test
  void findsTheNestedCallThatFailed() {
    document.formula("A1", "MSY(0.5,1000)+ROUND(LOGISTIC(DOUBLINGTIME(0.05),5,0.1,100),0)");
    assertThat(explain("A1"))
        .containsSubsequence(reason("DOUBLINGTIME", 0.05), "gives 125", "LOGISTIC", "not called");
  }

  @Test
  void blamesNeitherABranchNotTakenNorAnErrorThatWasCaught() {
    document.formula("A1", "IF(1>2,DOUBLINGTIME(0.5),DOUBLINGTIME(0.25))");
    assertThat(explain("A1")).contains("lambda = 0.25").doesNotContain("lambda = 0.5");
    document.formula("A2", "IFERROR(DOUBLINGTIME(0.5),0)+IFERROR(A1,0)+1/0");
    assertThat(explain("A2")).contains("No PopSheet function raised").doesNotContain("from A1");
  }

  @Test
  void explainsEachCellOfAnArrayFormulaByItself() {
    document.set("A1", new Object[] {2, 0.5, "soon"});
    document.arrayFormula("B1:B4", "DOUBLINGTIME(A1:A3)");
    assertThat(explain("B1")).contains("gives 1\n", "lambda = 2\n");
    assertThat(explain("B2")).contains("row 2", reason("DOUBLINGTIME", 0.5));
    assertThat(explain("B3")).contains(reason("DOUBLINGTIME", "soon"));
    assertThat(explain("B4")).contains("covers more cells than its result has");
    assertThat(explain("B1:B4")).startsWith("B2 shows");
  }

  @Test
  void findsTheElementBehindASumsError() {
    document.set("A1", new double[] {2, 4, 0.5});
    document.formula("B1", "SUMPRODUCT(DOUBLINGTIME(A1:A3))");
    document.arrayFormula("C1:C3", "MSY(DOUBLINGTIME(A1:A3),100)");
    assertThat(explain("B1")).contains("row 3", reason("DOUBLINGTIME", 0.5));
    assertThat(explain("C1")).contains("row 3", reason("DOUBLINGTIME", 0.5));
  }

  @Test
  void saysThatAPlainCellShowsOnlyTheFirstResult() {
    document.set("A1", new double[] {2, 4});
    document.formula("B2", "DOUBLINGTIME(A1:A2)");
    assertThat(explain("B2")).contains("2 × 1", "Ctrl+Shift+Enter");
  }

  @Test
  void seesThroughNamesAndOtherSheets() {
    document.model().getSheets().insertNewByName("Field data", (short) 1);
    document.set("Field data!C3", new double[][] {{0, 180, 0}, {1, 210, 2}});
    define("voles", "$'Field data'.$C$3:$E$4");
    define("a_rate", "R0(voles)");
    document.formula("A1", "2*a_rate");
    document.formula("A2", "R0(INDIRECT(\"voles\"))");
    document.formula("A3", "R0(OFFSET('Field data'!A1,2,2,2,3))");
    String reason = reason("R0", (Object) new double[][] {{0, 180, 0}, {1, 210, 2}});
    for (String cell : new String[] {"A1", "A2", "A3"}) {
      assertThat(explain(cell)).contains(reason, "1;  210;  2");
    }
  }

  @Test
  void seesThroughExcelsDottedNamesAndTables(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("excel.xlsx");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      workbook.createSheet("Data").createRow(0).createCell(0).setCellValue(0.5);
      Name name = workbook.createName();
      name.setNameName("growth.rate");
      name.setRefersToFormula("Data!$A$1");
      workbook.getSheetAt(0).getRow(0).createCell(1).setCellFormula("DOUBLINGTIME(growth.rate)");
      workbook.write(out);
    }
    try (Document excel = Calc.withAddIn().open(file)) {
      excel.recalculate();
      as(XDatabaseRanges.class, property(excel.model(), "DatabaseRanges"))
          .addNewByName("rates", new CellRangeAddress((short) 0, 0, 0, 0, 1));
      excel.formula("C1", "DOUBLINGTIME(SUM(rates,{0.125,0.125},))");
      excel.arrayFormula("D1:D2", "DOUBLINGTIME(rates)");
      assertThat(explain(excel, Language.EN, "B1")).contains(reason("DOUBLINGTIME", 0.5));
      assertThat(explain(excel, Language.EN, "C1")).contains(reason("DOUBLINGTIME", 0.75));
      assertThat(explain(excel, Language.EN, "D1")).contains(reason("DOUBLINGTIME", 0.5));
    }
  }

  @Test
  void followsAnErrorToTheCellThatItCameFrom() {
    document.model().getSheets().insertNewByName("Rates", (short) 1);
    define("half", "$Rates.$AB$7");
    document.formula("half", "DOUBLINGTIME(0.5)");
    document.formula("A1", "half+1");
    document.formula("A2", "LOGISTIC(A1,5,0.1,100)");
    document.formula("B1", "R0(A1:A2)");
    assertThat(explain("A2")).contains("comes from Rates.AB7", reason("DOUBLINGTIME", 0.5));
    assertThat(explain("B1")).contains("A range", "Rates.AB7", reason("DOUBLINGTIME", 0.5));
  }

  @Test
  void copesWithFarColumnsAndHugeSelections() {
    document.formula("ZZ9", "DOUBLINGTIME(0.5)");
    document.formula("E1", "MSY(ZZ9,SUM(AAB:AAD,AMJ7))");
    document.arrayFormula("ABC20:ABD21", "DOUBLINGTIME(AMH1:AMI2)");
    assertThat(explain("E1")).contains("comes from ZZ9", reason("DOUBLINGTIME", 0.5));
    assertThat(explain("ABD21")).contains("row 2 and column 2");
    assertThat(explain("AMJ1000000")).contains("holds no formula");
    assertThat(explain("A1:AMJ1048576")).startsWith("E1 shows");
  }

  @Test
  void findsTheSourceAtTheEndOfALongChain() {
    document.formula("A1", "DOUBLINGTIME(0.5)");
    document.formula("A2", "LOGISTIC(1,A1,0.1,100)");
    as(XCellSeries.class, document.range("A2:A3000")).fillAuto(FillDirection.TO_BOTTOM, 1);
    document.recalculate();
    assertThat(explain("A3000")).contains("comes from A1.", reason("DOUBLINGTIME", 0.5));
  }

  @Test
  void tellsEmptyTextFromAnEmptyCell() {
    document.formula("A1", "\"\"");
    document.formula("B1", "LOGISTIC(A1,5,0.1,100)");
    assertThat(explain("B1")).contains(reason("LOGISTIC", "", 5, 0.1, 100));
  }

  @Test
  void hasAnAnswerForEveryOtherCell() {
    document.formula("A2", "1/0");
    document.formula("A3", "MSY(1,2,3,4)");
    document.formula("A4", "MSY(A4,1)");
    document.formula("A5", "MSY(RAND()+1,1000)");
    assertThat(explain("A1")).contains("holds no formula");
    assertThat(explain("A2")).contains("uses no PopSheet function");
    assertThat(explain("A3")).contains("too many", "MSY(r; K; [q])");
    assertThat(explain("A4")).contains("Err:522", "circular");
    assertThat(explain("A5")).contains("Computed again");
  }

  @Test
  void doesNotOpenAnotherFile() {
    document.cell("A1").setFormula("=MSY(IF(1;2;'file:///no/such.ods'#$Sheet1.A1);4)");
    assertThat(explain("A1")).contains("uses another file");
  }

  @Test
  void leavesTheDocumentAndItsUndoStackAlone() throws Exception {
    document.formula("A1", "RAND()/2+0.25");
    document.formula("B1", "DOUBLINGTIME(A1)");
    as(XProtectable.class, document.sheet("Sheet1")).protect("secret");
    XModifiable state = as(XModifiable.class, document.model());
    XUndoManager undo = as(XUndoManagerSupplier.class, document.model()).getUndoManager();
    double drawn = document.number("A1");
    String[] actions = undo.getAllUndoActionTitles();
    state.setModified(false);

    assertThat(explain("B1")).contains(reason("DOUBLINGTIME", drawn));

    assertThat(state.isModified()).isFalse();
    assertThat(undo.getAllUndoActionTitles()).isNotEmpty().isEqualTo(actions);
    assertThat(document.number("A1")).isEqualTo(drawn);
  }

  @Test
  void speaksPortugueseInAPortugueseInterface() {
    try (Document brazilian = WizardIT.calcIn(Language.PT).create()) {
      brazilian.type("A1", "0,25");
      brazilian.type("B1", "=ARRED(DOUBLINGTIME(SOMA(A1;0,5));2)");
      Value.Failure failure = (Value.Failure) Catalog.call("DOUBLINGTIME", 0.75);
      assertThat(explain(brazilian, Language.PT, "B1"))
          .contains("B1 mostra", "ARRED(", "lambda = 0,75", failure.reason(Language.PT.locale()));
    }
  }
}
