package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.StringJoiner;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** A workbook of one call, with its arguments in cells, that has been made portable. */
final class ConvertedWorkbook {
  final Workbook book = Workbook.empty();
  private final Sheet result = book.addSheet("Result", false);
  private final Value.Grid extent;
  private final PortableConverter.Report report;

  /** Each argument lies from A1 on a sheet of its own, named Given0, Given1 and so on. */
  ConvertedWorkbook(Declaration function, List<Value> arguments) {
    StringJoiner call = new StringJoiner(",", function.name() + "(", ")");
    for (int i = 0; i < arguments.size(); i++) {
      book.addSheet("Given" + i, false);
      Value.Grid grid = arguments.get(i) == null ? null : CellValues.grid(arguments.get(i));
      call.add(
          grid == null
              ? ""
              : "Given" + i + "!" + new Area(0, 0, grid.rows() - 1, grid.columns() - 1));
    }
    enter(arguments);
    extent = CellValues.grid(function.call(Arguments.of(arguments.toArray())));
    Expr tree = ExprParser.parse(call.toString(), 0, 0);
    if (extent.rows() * extent.columns() == 1) {
      result.set(0, 0, Cell.EMPTY.holding(new CellFormula.Plain(tree)));
    } else {
      result.setArray(0, 0, new CellFormula.Array(tree, extent.rows(), extent.columns()));
    }
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, 0);
    evaluator.computeAll();
    report = PortableConverter.rewrite(evaluator, Language.EN);
    assertThat(report.problems().stream().map(problem -> problem.in(Language.EN)))
        .as("%s", call)
        .isEmpty();
  }

  boolean isStored() {
    return !report.notes().isEmpty();
  }

  String formula() {
    return ExprPrinter.print(result.get(0, 0).tree(), 0, 0).replace("'", "");
  }

  /** Types arguments into their cells, and computes the result afresh. */
  Value.Grid given(List<Value> arguments) {
    enter(arguments);
    book.forgetValues();
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, 0);
    evaluator.computeAll();
    assertThat(evaluator.problems().stream().map(trouble -> trouble.in(Language.EN))).isEmpty();
    return Value.Grid.of(
        extent.rows(), extent.columns(), (r, c) -> evaluator.value("Result", r, c));
  }

  private void enter(List<Value> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) != null) {
        Value.Grid grid = CellValues.grid(arguments.get(i));
        for (Area at : new Area(0, 0, grid.rows() - 1, grid.columns() - 1).cells()) {
          Cell cell = Cell.EMPTY.holding(ValueConverter.toPoi(grid.get(at.top(), at.left())));
          book.sheet("Given" + i).set(at.top(), at.left(), cell);
        }
      }
    }
  }
}
