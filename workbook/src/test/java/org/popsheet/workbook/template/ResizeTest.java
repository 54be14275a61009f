package org.popsheet.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.Test;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.io.Refusal;

/** Each expected formula is what inserting or deleting rows and filling down would give by hand. */
class ResizeTest {
  /** x in A2:A4, twice x, a running total, and their sums in row 5. */
  private static TemplateBuilder table() {
    return new TemplateBuilder()
        .down("A1", "x", 5, 7, 11, "=SUM(A2:A4)")
        .down("B1", "twice", "=2*A2", "=2*A3", "=2*A4", "=SUM(B2:B4)")
        .down("C1", "so far", "=A2", "=C2+A3", "=C3+A4")
        .name("in_x", "$A$2:$A$4");
  }

  @Test
  void growsWithEverythingBelowAndOnOtherSheets() throws IOException {
    TemplateBuilder builder =
        table()
            .down("A7", "last", "=C4")
            .down("Other!A1", "=Data!B5", "=MAX(Data!A2:A4)", "=SUM(Data!C:C)");
    builder.book.setPrintArea(0, "$A$1:$C$8");
    builder.sheet.addMergedRegion(CellRangeAddress.valueOf("A7:C7"));
    builder.sheet.setRowBreak(5);
    builder.sheet.getRow(2).setHeightInPoints(31);
    ReopenedWorkbook out = builder.fill(1, 2, 3, 4, 5);
    assertThat(out.formula("C5")).isEqualTo("C4+A5");
    assertThat(out.formula("B7")).isEqualTo("SUM(B2:B6)");
    assertThat(out.formula("A10")).isEqualTo("C6");
    assertThat(
            List.of(
                out.value("A10"),
                out.value("Other!A1"),
                out.value("Other!A2"),
                out.value("Other!A3")))
        .containsExactly(15.0, 30.0, 5.0, 35.0);
    assertThat(out.name("in_x")).isEqualTo("Data!$A$2:$A$6");
    assertThat(out.book.getPrintArea(0)).isEqualTo("Data!$A$1:$C$10");
    assertThat(out.sheet().getMergedRegion(0).formatAsString()).isEqualTo("A9:C9");
    assertThat(out.sheet().getRowBreaks()).containsExactly(7);
    assertThat(out.sheet().getRow(4).getHeightInPoints()).isEqualTo(31);
    assertThat(out.said).isEmpty();
  }

  @Test
  void shrinksToOneRowAndGrowsAgainFromIt() throws IOException {
    ReopenedWorkbook one = table().fill(4);
    assertThat(one.formula("B3")).isEqualTo("SUM(B2:B2)");
    assertThat(one.value("B3")).isEqualTo(8.0);
    assertThat(one.sheet().getLastRowNum()).isEqualTo(2);

    FilledWorkbook again =
        Template.load(one.bytes, "one.xlsx")
            .fill(TemplateBuilder.column("x", 1, 2, 3), FormulaMode.PORTABLE, Language.EN);
    assertThat(new ReopenedWorkbook(again).value("B5")).isEqualTo(12.0);
  }

  @Test
  void takesTwentyThousandRowsWithTotalsRunningBothWays() throws IOException {
    TemplateBuilder builder =
        table()
            .down("D1", "to come", "=A2+D3", "=A3+D4", "=A4")
            .down("E1", "sum", "=SUM(A$2:A2)", "=SUM(A$2:A3)", "=SUM(A$2:A4)")
            .name("out_up", "$C$4")
            .name("out_down", "$D$2")
            .name("out_sum", "$E$4");
    double[] x = IntStream.rangeClosed(1, 20_000).asDoubleStream().toArray();
    FilledWorkbook filled =
        builder.load().fill(TemplateBuilder.column("x", x), FormulaMode.PORTABLE, Language.EN);
    assertThat(filled.results().values())
        .hasSize(3)
        .containsOnly(new Value.Num(20_000 * 20_001 / 2.0));
    assertThat(new ReopenedWorkbook(filled).cell("E15001").getCellFormula())
        .isEqualTo("SUM(A$2:A15001)");
  }

  @Test
  void tellsFilledReferencesFromThoseTypedWithoutADollar() throws IOException {
    ReopenedWorkbook out =
        table().down("D1", "share", "=A2/A5", "=A3/A5", "=A4/A5").fill(1, 1, 1, 1, 4);
    assertThat(List.of(out.formula("D2"), out.formula("D5"), out.formula("D6")))
        .containsExactly("A2/A7", "A5/A7", "A6/A7");
    assertThat(out.value("D6")).isEqualTo(0.5);
  }

  @Test
  void keepsALastRowThatDiffersAndRangesThatLeaveOneOut() throws IOException {
    TemplateBuilder builder =
        table()
            .down("D1", "ratio", "=A3/A2", "=A4/A3", null)
            .down("A7", "=SUMPRODUCT(A3:A4-A2:A3)");
    ReopenedWorkbook out = builder.fill(1, 2, 4, 8, 24);
    assertThat(out.value("D5")).isEqualTo(3.0);
    assertThat(out.value("D6")).isNull();
    assertThat(out.formula("A9")).isEqualTo("SUMPRODUCT(A3:A6-A2:A5)");
  }

  @Test
  void leavesAResultsBoxBesideTheTableWhereItIs() throws IOException {
    TemplateBuilder builder =
        table()
            .down("E2", "mean", "most", "least", "count")
            .down("F2", "=AVERAGE(A2:A4)", "=MAX(A2:A4)", "=MIN(A2:A4)", "=COUNT(A2:A4)");
    for (double[] x : new double[][] {{6}, {2, 4, 6, 8, 10}}) {
      ReopenedWorkbook out = builder.fill(x);
      assertThat(List.of(out.value("E2"), out.value("F2"), out.value("E5"), out.value("F5")))
          .containsExactly("mean", 6.0, "count", (double) x.length);
      assertThat(out.value("F6")).isNull();
    }
  }

  @Test
  void stretchesABlockThatMirrorsTheTableOnAnotherSheet() throws IOException {
    ReopenedWorkbook out =
        table()
            .down("Other!B3", "=Data!A2^2", "=Data!A3^2", "=Data!A4^2", "=SUM(B3:B5)")
            .fill(1, 2, 3, 4);
    assertThat(out.formula("Other!B5")).isEqualTo("Data!A4^2");
    assertThat(out.value("Other!B7")).isEqualTo(30.0);
  }

  @Test
  void carriesOnACountAndDropsTheExamplesNotes() throws IOException {
    ReopenedWorkbook out =
        table()
            .down("D1", "no.", 1, 2, 3)
            .down("E1", "notes", "wet", "dry", "cold")
            .fill(9, 9, 9, 9, 9);
    assertThat(out.value("D6")).isEqualTo(5.0);
    assertThat(out.text()).doesNotContain(">wet<", ">cold<");
  }

  @Test
  void refusesTypedNumbersThatNewDataWouldLeaveBehind() {
    TemplateBuilder builder = table().down("D1", "weight", 3, 1, 4, "=SUMPRODUCT(A2:A4,D2:D4)");
    assertThatThrownBy(() -> builder.fill(1, 2, 3))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("draft.xlsx", "Data!D2:D4", "in_");
  }

  @Test
  void warnsOfATotalThatAddsRowsOneByOne() throws IOException {
    assertThat(table().down("A7", "=A2+A3+A4").fill(1, 2, 3, 4).said)
        .singleElement()
        .asString()
        .contains("Data!A7", "A3");
  }

  @Test
  void stretchesArrayFormulasAndMovesComments() throws IOException {
    TemplateBuilder builder = table().down("D1", "root").array("D2:D4", "SQRT(A2:A4)");
    XSSFDrawing drawing = builder.sheet.createDrawingPatriarch();
    XSSFComment comment = drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, 4, 3, 8));
    comment.setString("the total");
    builder.cell("A5").setCellComment(comment);
    ReopenedWorkbook out = builder.fill(1, 4, 9, 16);
    assertThat(out.cell("D5").getArrayFormulaRange().formatAsString()).isEqualTo("D2:D5");
    assertThat(out.value("D5")).isEqualTo(4.0);
    assertThat(out.cell("A6").getCellComment().getString().getString()).isEqualTo("the total");
  }

  @Test
  void stretchesAnArrayFormulaElsewhereOnlyIfItsResultFollowsTheTable() throws IOException {
    ReopenedWorkbook out =
        table()
            .array("A8:A10", "2*A2:A4")
            .array("A13:A15", "SUM(A2:A4)*{1;2;3}")
            .down("A11", "=SUM(A8:A10)")
            .fill(1, 2, 3, 4, 5);
    assertThat(out.cell("A10").getArrayFormulaRange().formatAsString()).isEqualTo("A10:A14");
    assertThat(out.value("A15")).isEqualTo(30.0);
    assertThat(out.cell("A17").getArrayFormulaRange().formatAsString()).isEqualTo("A17:A19");
  }

  @Test
  void stretchesAnExcelTableAndKeepsItsOwnKindOfReference() throws IOException {
    String twice = "=2*Voles[[#This Row],[x]]";
    TemplateBuilder builder =
        new TemplateBuilder()
            .down("A1", "x", 5, 7, 11)
            .down("B1", "twice", twice, "=2*[[#This Row],x]", twice)
            .down("D7", "=SUM(Voles[twice])")
            .name("in_x", "Voles[x]");
    XSSFTable table =
        builder.sheet.createTable(new AreaReference("A1:B4", SpreadsheetVersion.EXCEL2007));
    table.setName("Voles");
    table.setDisplayName("Voles");
    table.getCTTable().addNewAutoFilter().setRef("A1:B4");
    ReopenedWorkbook out = builder.fill(1, 2, 3, 4, 5);
    assertThat(out.book.getTable("Voles").getArea().formatAsString()).isEqualTo("A1:B6");
    assertThat(out.formula("B5")).isEqualTo(twice.substring(1));
    assertThat(out.value("D9")).isEqualTo(30.0);
  }

  @Test
  void isNotStoppedByANameThatHoldsALambda() throws IOException {
    TemplateBuilder builder =
        table()
            .name("half", "_xlfn.LAMBDA(_xlpm.v,_xlpm.v/2)")
            .down("A7", "=half(A5)", "=_xlfn.LET(_xlpm.n,COUNT(in_x),_xlpm.n*_xlpm.n)");
    ReopenedWorkbook out = builder.fill(1, 2, 3, 4);
    assertThat(List.of(out.value("A8"), out.value("A9"))).containsExactly(5.0, 16.0);
  }

  @Test
  void sizesABlockByAFormula() throws IOException {
    TemplateBuilder builder =
        table()
            .down("A7", 0, 1, 2, "=SUM(A7:A9)")
            .name("rows_days", "$A$7:$A$9")
            .name("size_days", "MAX(in_x)");
    ReopenedWorkbook out = builder.fill(2, 6);
    assertThat(out.formula("A12")).isEqualTo("SUM(A6:A11)");
    assertThat(out.value("A12")).isEqualTo(15.0);
  }
}
