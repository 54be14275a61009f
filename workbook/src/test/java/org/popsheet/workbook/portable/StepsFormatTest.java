package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.api.Test;
import org.popsheet.catalog.Value;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Validation;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.Template;

/**
 * The file is kept as it was first written, with both kinds of step and a rule in a name. Never
 * make it anew.
 */
class StepsFormatTest {
  /** SciPy's solution of dN/dt = 0.5 N (1 − N/1000) − 140 at t = 4, from 900. */
  private static final double STOCK_AT_4 = 684.0511914957069;

  @Test
  void versionOneIsRestored() throws IOException {
    Workbook book;
    try (InputStream kept = getClass().getResourceAsStream("steps-1.xlsx")) {
      book = Template.open(kept.readAllBytes(), "steps-1.xlsx");
    }
    assertThat(book.sheets()).extracting(Sheet::name).containsExactly("Data");
    assertThat(book.names())
        .extracting(DefinedName::name)
        .containsExactlyInAnyOrder("data_ok", "PopSheet_checked");
    Sheet data = book.sheet("Data");
    assertThat(Validation.stopping(data).get(0).text(1)).startsWith("C2<=IF(");
    data.set(0, 4, Cell.EMPTY.holding(new NumberEval(140)));
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, 0);
    assertThat(((Value.Num) evaluator.value("Data", 3, 1)).value())
        .isCloseTo(STOCK_AT_4, within(1e-6));
    assertThat(evaluator.value("Data", 0, 6)).isInstanceOf(Value.Num.class);
  }
}
