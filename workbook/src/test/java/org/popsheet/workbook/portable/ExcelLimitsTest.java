package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.junit.jupiter.api.Test;
import org.popsheet.catalog.Value;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Validation;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.TemplateBuilder;

/** Excel's rules are checked, and a conversion keeps to them. */
class ExcelLimitsTest {
  private static final String ADD_IN = "ORG.POPSHEET.FUNCTIONS.";

  /** Puts a rule of each kind on B1:B3. */
  private static TemplateBuilder withRules(
      TemplateBuilder builder, String validation, String format) {
    DataValidationHelper helper = builder.sheet.getDataValidationHelper();
    var rule =
        helper.createValidation(
            helper.createCustomConstraint(validation), new CellRangeAddressList(0, 2, 1, 1));
    rule.setShowErrorBox(true);
    builder.sheet.addValidationData(rule);
    SheetConditionalFormatting formats = builder.sheet.getSheetConditionalFormatting();
    formats.addConditionalFormatting(
        new CellRangeAddress[] {CellRangeAddress.valueOf("B1:B3")},
        formats.createConditionalFormattingRule(format));
    return builder;
  }

  private static List<String> brokenLimits(byte[] bytes) {
    // POI writes its own first font out of order.
    return SavedWorkbook.violations(bytes).stream()
        .filter(found -> !found.startsWith("FONT"))
        .toList();
  }

  @Test
  void findsEachKindOfViolation() throws IOException {
    TemplateBuilder builder =
        withRules(new TemplateBuilder(), "B1<" + "1+".repeat(130) + "1", "OR(B1={1,2},Other!A1)")
            .down("Other!A1", 1)
            .down("A1", 1, "=\"\"", 3)
            .down("C1", "=\"" + "x".repeat(256) + "\"", "=\"" + "x".repeat(255) + "\"");
    builder.book.createFont().setItalic(true);
    builder.book.getFontAt(0).getCTFont().addNewB();
    XSSFDrawing drawing = builder.sheet.createDrawingPatriarch();
    XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 5, 5, 9, 9));
    XDDFChartData data =
        chart.createData(
            ChartTypes.SCATTER,
            chart.createValueAxis(AxisPosition.BOTTOM),
            chart.createValueAxis(AxisPosition.LEFT));
    var cells =
        XDDFDataSourcesFactory.fromNumericCellRange(
            builder.sheet, CellRangeAddress.valueOf("A1:A3"));
    data.addSeries(cells, cells);
    ((XDDFScatterChartData) data).setStyle(ScatterStyle.MARKER);
    chart.plot(data);
    ReopenedWorkbook out = builder.convert(FormulaMode.PORTABLE);
    assertThat(SavedWorkbook.violations(out.bytes))
        .containsExactlyInAnyOrder(
            "TEXT_LENGTH Data!C1",
            "VALIDATION_LENGTH Data!B1",
            "ARRAY_IN_RULE Data!B1",
            "OTHER_SHEET_IN_FORMAT Data!B1",
            "TEXT_IN_CHART Data!A1:A3",
            "FONT_ORDER xl/styles.xml");
    assertThat(out.said).filteredOn(note -> note.contains("Excel allows")).hasSize(3);
  }

  @Test
  void refusesToWriteAFormulaThatHasGrownTooLongOrDeep() {
    Expr deep = new Expr.Num(1);
    for (int level = 0; level < 65; level++) {
      deep = Expr.call("ABS", deep);
    }
    Expr wide =
        new Expr.Call("CONCATENATE", Collections.nCopies(40, new Expr.Text("x".repeat(250))));
    for (Expr tree : List.of(deep, wide, new Expr.Text("x".repeat(256)))) {
      Workbook book = Workbook.empty();
      book.addSheet("Hidden", true).set(2, 1, Cell.EMPTY.holding(new CellFormula.Plain(tree)));
      assertThatThrownBy(() -> WorkbookWriter.write(book, new ByteArrayOutputStream()))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("Hidden!B3", "Excel allows", "not written");
    }
  }

  /** Half of the newborn reach age 1 and have 8 young each, so the population grows fourfold. */
  @Test
  void worksOutANestedMatrixOnceAndRestoresIt() throws IOException {
    for (String outer : List.of("MATRIXLAMBDA", "DAMPINGRATIO")) {
      ReopenedWorkbook out =
          new TemplateBuilder()
              .down("A2", 0, 1, 2, 3, 4)
              .down("B2", 100, 50, 25, 10, 5)
              .down("C2", 0, 8, 0, 0, 0)
              .down(
                  "E1",
                  "=" + outer + "(LESLIE(A2:C6,\"pre\"))",
                  "=MATRIXLAMBDA(LESLIE(A2:C6,\"pre\"))")
              .convert(FormulaMode.PORTABLE);
      assertThat(out.said).noneMatch(said -> said.contains("add-in"));
      assertThat(brokenLimits(out.bytes)).isEmpty();
      Workbook book = SavedWorkbook.read(out.bytes);
      book.forgetValues();
      assertThat(((Value.Num) new WorkbookEvaluator(book, 0).value("Data", 1, 4)).value())
          .isCloseTo(4, within(1e-9));
      assertThat(
              new ReopenedWorkbook(SavedWorkbook.converted(out.bytes, FormulaMode.ADDIN))
                  .formula("E1"))
          .isEqualTo(ADD_IN + outer + "(" + ADD_IN + "LESLIE(A2:C6,\"pre\"))");
    }
  }

  @Test
  void keepsCallsInRulesWithinTheirLimits() throws IOException {
    String format = "B1>DAMPINGRATIO($F$1:$G$2)";
    TemplateBuilder builder =
        withRules(new TemplateBuilder(), "B1<=QUOTAHARVEST(A1,$D$1,$D$2,$D$3,$D$4)", format)
            .down("A1", 0, 1, 50)
            .down("B1", 850, 950, 10)
            .down("D1", 900, 0.5, 1000, 150)
            .down("F1", 2, 1)
            .down("G1", 1, 2);
    ReopenedWorkbook out = builder.convert(FormulaMode.PORTABLE);
    assertThat(brokenLimits(out.bytes)).isEmpty();
    Workbook book = SavedWorkbook.read(out.bytes);
    Sheet sheet = book.sheet("Data");
    Expr rule = Validation.stopping(sheet).get(0).formula(1);
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, 0);
    // The stock falls from 900, since the quota is above the sustainable 125, and is gone by 50.
    assertThat(
            List.of(0, 1, 2).stream()
                .map(row -> evaluator.value(rule, sheet, row, 1, false).toString()))
        .containsExactly("1", "0", "0");

    ReopenedWorkbook back =
        new ReopenedWorkbook(SavedWorkbook.converted(out.bytes, FormulaMode.ADDIN));
    assertThat(
            back.sheet()
                .getSheetConditionalFormatting()
                .getConditionalFormattingAt(0)
                .getRule(0)
                .getFormula1())
        .isEqualTo(format.replace(">", ">" + ADD_IN));
  }

  @Test
  void countsTheCellsThatItDoesNotName() throws IOException {
    TemplateBuilder builder = new TemplateBuilder().down("F1", 2, 1).down("G1", 1, 2);
    builder.down("A1", Collections.nCopies(35, "=DAMPINGRATIO($F$1:$G$2)").toArray());
    assertThat(builder.convert(FormulaMode.PORTABLE).said)
        .singleElement()
        .asString()
        .endsWith("Data!A30 and 5 more");
  }
}
