package org.popsheet.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationType;

/** What users' own workbooks hold: every value that is saved is a spreadsheet's, or is reported. */
class OwnWorkbookTest {
  private static final String METADATA =
      """
      <metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
       xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">
      <metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" cellMeta="1"/></metadataTypes>
      <futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">
      <xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>
      <cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>
      """;

  private static TemplateBuilder table() {
    return new TemplateBuilder().down("A1", "x", 5, 7, 5).name("in_x", "$A$2:$A$4");
  }

  private static List<Object> column(ReopenedWorkbook book, String letter, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(row -> book.value(letter + row)).toList();
  }

  /** Enters a formula as Excel 365 saves one that spills over {@code range}. */
  private static void spill(TemplateBuilder builder, String first, String range, String formula)
      throws IOException, InvalidFormatException {
    CTCell cell = builder.down(first, formula).cell(first).getCTCell();
    cell.setCm(1);
    cell.getF().setT(STCellFormulaType.ARRAY);
    cell.getF().setRef(range);
    PackagePartName part = PackagingURIHelper.createPartName("/xl/metadata.xml");
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";
    try (OutputStream out = builder.book.getPackage().createPart(part, type).getOutputStream()) {
      out.write(METADATA.getBytes(StandardCharsets.UTF_8));
    }
    builder
        .book
        .getPackagePart()
        .addRelationship(
            part,
            TargetMode.INTERNAL,
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/sheetMetadata");
  }

  @Test
  void aSpillTakesTheSizeOfItsNewResultAndStaysASpill() throws Exception {
    TemplateBuilder builder = table().down("Other!C1", "=SUM(_xlfn.ANCHORARRAY(A1))");
    spill(builder, "Other!A1", "A1:A2", "=_xlfn.UNIQUE(Data!A2:A4)");
    ReopenedWorkbook out = builder.fill(4, 1, 4, 9, 2);
    assertThat(column(out, "Other!A", 1, 5)).containsExactly(4.0, 1.0, 9.0, 2.0, null);
    assertThat(out.cell("Other!A1").getCTCell().getF().getRef()).isEqualTo("A1:A4");
    assertThat(out.cell("Other!A1").getCTCell().getCm()).isEqualTo(1);
    assertThat(out.parts).containsKey("xl/metadata.xml");
    assertThat(out.value("Other!C1")).isEqualTo(16.0);
    assertThat(out.said).isEmpty();
  }

  @Test
  void aSpillWithNoRoomIsReportedAndOverwritesNothing() throws Exception {
    TemplateBuilder builder = table().down("Other!A3", "mine");
    spill(builder, "Other!A1", "A1:A2", "=_xlfn.UNIQUE(Data!A2:A4)");
    ReopenedWorkbook out = builder.fill(1, 2, 3);
    assertThat(column(out, "Other!A", 1, 3)).containsExactly(null, null, "mine");
    assertThat(out.said).singleElement().asString().contains("A1:A3", "some of them are taken");
  }

  @Test
  void convertKeepsASavedValueThatItCannotCompute() throws IOException {
    TemplateBuilder builder = table().down("C1", "=_xlfn.ARABIC.OLD(A2)", "=C1*2");
    builder.cell("C1").getCTCell().setV("21");
    ReopenedWorkbook out = builder.convert(FormulaMode.PORTABLE);
    assertThat(column(out, "C", 1, 2)).containsExactly(21.0, 42.0);
    assertThat(out.said).singleElement().asString().contains("C1", "keep the values");
  }

  @Test
  void convertDropsASavedValueWhoseInputHasChanged() throws IOException {
    TemplateBuilder builder = table().down("C1", "=A2+1", "=_xlfn.ARABIC.OLD(C1)");
    builder.cell("C1").getCTCell().setV("99");
    builder.cell("C2").getCTCell().setV("21");
    ReopenedWorkbook out = builder.convert(FormulaMode.PORTABLE);
    assertThat(column(out, "C", 1, 2)).containsExactly(6.0, null);
    assertThat(out.said).singleElement().asString().contains("C2", "ARABIC.OLD");
  }

  @Test
  void fillNamesAnUncheckedFunctionOnce() throws IOException {
    ReopenedWorkbook out =
        table().down("B2", "=ROMAN(A2,0)", "=ROMAN(A3,0)", "=ROMAN(A4,0)").fill(4, 9);
    assertThat(column(out, "B", 2, 3)).containsExactly("IV", "IX");
    assertThat(out.said).singleElement().asString().contains("has not checked its ROMAN");
  }

  @Test
  void subtotalLeavesOutFilteredRows() throws IOException {
    TemplateBuilder builder = table().down("C1", "=SUBTOTAL(9,A2:A4)");
    builder.sheet.getCTWorksheet().addNewAutoFilter().setRef("A1:A4");
    var filter = builder.sheet.getCTWorksheet().getAutoFilter().addNewFilterColumn();
    filter.setColId(0);
    filter.addNewFilters().addNewFilter().setVal("5");
    builder.sheet.getRow(2).setZeroHeight(true);
    assertThat(builder.convert(FormulaMode.PORTABLE).value("C1")).isEqualTo(10.0);
  }

  @Test
  void aLongChainOfBareReferencesIsFollowedFromItsEnd() throws IOException {
    TemplateBuilder builder = table().down("C5000", 7);
    for (int row = 1; row < 5000; row++) {
      builder.down("C" + row, "=C" + (row + 1));
    }
    assertThat(builder.convert(FormulaMode.PORTABLE).value("C1")).isEqualTo(7.0);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    TemplateBuilder builder = table().down("C1", "=YEAR(366)", "=DATE(1904,1,31)");
    builder.book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    assertThat(column(builder.convert(FormulaMode.PORTABLE), "C", 1, 2))
        .containsExactly(1905.0, 30.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.max", "N.hat", "K.2"})
  void aNameMayHoldADot(String name) throws IOException {
    ReopenedWorkbook out = table().name(name, "$A$2").down("C1", "=2*" + name).fill(8, 1);
    assertThat(out.value("C1")).isEqualTo(16.0);
    assertThat(out.said).isEmpty();
  }

  @Test
  void aValidationThatHasLostItsRangeIsNoObstacle() throws IOException {
    TemplateBuilder builder = table().down("C1", "=SUM(A2:A4)");
    CTDataValidation rule =
        builder.sheet.getCTWorksheet().addNewDataValidations().addNewDataValidation();
    rule.setType(STDataValidationType.LIST);
    rule.setSqref(List.of("#REF!"));
    rule.setFormula1("#REF!");
    assertThat(builder.convert(FormulaMode.PORTABLE).value("C1")).isEqualTo(17.0);
    assertThat(builder.fill(1, 2).value("C1")).isEqualTo(3.0);
  }

  private static TemplateBuilder sixRows() {
    return new TemplateBuilder().down("A1", "x", 5, 7, 5, 8, 2, 6).name("in_x", "$A$2:$A$7");
  }

  private static double[] oneTo(int last) {
    return IntStream.rangeClosed(1, last).asDoubleStream().toArray();
  }

  @Test
  void aRunningMeanWithNoHeadingIsFilledDown() throws IOException {
    ReopenedWorkbook out =
        sixRows().down("D6", "=AVERAGE(A2:A6)", "=AVERAGE(A3:A7)").fill(oneTo(9));
    assertThat(column(out, "D", 5, 11)).containsExactly(null, 3.0, 4.0, 5.0, 6.0, 7.0, null);
  }

  @ParameterizedTest
  @CsvSource({"20, 57, 207", "5, 12, 12"})
  void aRangeThatStartsInTheMiddleIsReadOneWayAndReported(int rows, double last, double from)
      throws IOException {
    ReopenedWorkbook out = sixRows().down("D1", "=SUM(A5:A7)", "=SUM(A4:A7)").fill(oneTo(rows));
    assertThat(column(out, "D", 1, 2)).containsExactly(last, from);
    assertThat(out.said).hasSize(2);
    assertThat(out.said.get(0)).contains("D1", "the last rows");
    assertThat(out.said.get(1)).contains("D2", "from the same row");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 20})
  void anUnrelatedBlockAsTallAsTheTableIsKeptWhole(int rows) throws IOException {
    TemplateBuilder builder = sixRows().down("D1", "harvest", 0, 1, 2, 3, 4, 5).name("K.1", "$H$1");
    for (int row = 2; row <= 7; row++) {
      builder.down("E" + row, "=MIN(in_x)+K.1+10*D" + row);
    }
    assertThat(column(builder.fill(oneTo(rows)), "E", 2, 8))
        .containsExactly(1.0, 11.0, 21.0, 31.0, 41.0, 51.0, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=2*in_x", "=2*INDEX($A$2:$A$7,ROW()-1)", "=ABS($A$2:$A$7)*2"})
  void aColumnApartThatReadsTheTableByRowIsStretched(String formula) throws IOException {
    Object[] formulas = Collections.nCopies(6, formula).toArray();
    assertThat(sixRows().down("E2", formulas).fill(oneTo(9)).value("E10")).isEqualTo(18.0);
  }

  @Test
  void typedNumbersApartThatTheTableReadsByRowAreRefused() {
    TemplateBuilder builder = sixRows().down("E1", "area", 3, 1, 4, 1, 5, 9);
    for (int row = 2; row <= 7; row++) {
      builder.down("B" + row, "=A" + row + "*E" + row);
    }
    assertThatThrownBy(() -> builder.fill(oneTo(9))).hasMessageContaining("E2:E7");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7, 20})
  void aLongerBlockBesideTheTableIsKeptWhole(int rows) throws IOException {
    TemplateBuilder builder = table().down("C1", "r", 0.1, 0.2, 0.4, 0.5, 0.8, 1.5);
    for (int row = 2; row <= 7; row++) {
      builder.down("D" + row, "=C" + row + "*10");
    }
    ReopenedWorkbook out = builder.fill(IntStream.range(0, rows).asDoubleStream().toArray());
    assertThat(column(out, "C", 2, 8)).containsExactly(0.1, 0.2, 0.4, 0.5, 0.8, 1.5, null);
    assertThat(column(out, "D", 2, 8)).containsExactly(1.0, 2.0, 4.0, 5.0, 8.0, 15.0, null);
  }
}
