package org.popsheet.poi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.workbook.spreadsheet.eval.StandaloneEvaluator;
import org.popsheet.workbook.template.TemplateBuilder;

/** The contract cases through the batch tool's evaluator, and through POI's own. */
class ContractTest {
  static List<ContractCase> cases() {
    return ContractCase.all();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void inTheBatchTool(ContractCase test) {
    test.check(new StandaloneEvaluator(List.of()).evaluate(test.formula()));
  }

  /** POI's own ROUND takes no array. */
  static Stream<ContractCase> casesForPoi() {
    return cases().stream().filter(test -> !test.formula().startsWith("ROUND("));
  }

  @ParameterizedTest
  @MethodSource("casesForPoi")
  void inAWorkbookOfPoisOwn(ContractCase test) throws IOException {
    Value.Grid size = CellValues.grid(test.expected());
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      PopSheetFunctions.register(book);
      XSSFSheet sheet = book.createSheet();
      sheet.setArrayFormula(
          test.formula(), new CellRangeAddress(2, 1 + size.rows(), 1, size.columns()));
      FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
      test.check(
          Value.Grid.of(
              size.rows(),
              size.columns(),
              (row, column) ->
                  ContractCase.literal(
                      evaluator
                          .evaluate(sheet.getRow(2 + row).getCell(1 + column))
                          .formatAsString())));
    }
  }

  @Test
  void anOrdinaryCellOfPoisShowsTheTopLeftValue() {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 40, 80, 0)
            .down("B1", 100)
            .down("C2", "=ORG.POPSHEET.FUNCTIONS.LOGISTIC(A1:A3,B1,0.08,1000)");
    PopSheetFunctions.register(draft.book);
    double shown =
        draft
            .book
            .getCreationHelper()
            .createFormulaEvaluator()
            .evaluate(draft.cell("C2"))
            .getNumberValue();
    assertThat(shown).isCloseTo(731.6039097826313, within(1e-9));
  }
}
