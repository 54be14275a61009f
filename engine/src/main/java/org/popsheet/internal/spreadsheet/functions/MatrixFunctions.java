package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.range;

import java.util.List;
import java.util.function.Function;
import org.popsheet.DomainException;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.portable.LeslieForm;
import org.popsheet.internal.spreadsheet.portable.ProjectForm;
import org.popsheet.internal.spreadsheet.ranges.LifeTableCells;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;
import org.popsheet.internal.support.math.ResultCache;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.lifetable.LifeTable;
import org.popsheet.matrix.ProjectionMatrix;

/** The family of projection matrices. */
final class MatrixFunctions {
  private static final Texts HELP = Texts.of(MatrixFunctions.class, "matrix");
  private static final Texts ERRORS = Texts.of(ProjectionMatrix.class, "errors");
  private static final ResultCache<ProjectionMatrix> MATRICES =
      new ResultCache<>(ProjectionMatrix::of);
  private static final double[][] PLANT = {{0, 1.2, 30}, {0.05, 0.4, 0}, {0, 0.15, 0.85}};

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "matrix",
          HELP,
          List.of(
              Declaration.of(HELP, "LESLIE", range("table"), CensusFunctions.TIMING)
                  .example(new double[][] {{0, 500, 0}, {1, 400, 2}, {2, 200, 3}}, "post")
                  .portable(LeslieForm.of(CensusFunctions.TIMING))
                  .value(MatrixFunctions::leslie),
              analysis("MATRIXLAMBDA", matrix -> new Value.Num(matrix.lambda())),
              analysis("STABLESTAGE", matrix -> CellValues.column(matrix.stableStage())),
              analysis("STAGEVALUE", matrix -> CellValues.column(matrix.reproductiveValue())),
              analysis("SENSITIVITY", matrix -> CellValues.rows(matrix.sensitivity())),
              analysis("ELASTICITY", matrix -> CellValues.rows(matrix.elasticity())),
              analysis("DAMPINGRATIO", matrix -> new Value.Num(matrix.dampingRatio())),
              Declaration.of(HELP, "PROJECT", range("matrix"), range("start"), nonNegative("t"))
                  .example(PLANT, new double[] {100, 10, 2}, 5)
                  .portable(ProjectForm::write)
                  .value(MatrixFunctions::project)));

  private MatrixFunctions() {}

  private static Declaration analysis(String name, Function<ProjectionMatrix, Value> result) {
    return Declaration.of(HELP, name, range("matrix"))
        .example((Object) PLANT)
        .value(call -> result.apply(MATRICES.get(MatrixCells.of(call.range(0)).entries())));
  }

  private static Value leslie(Call call) {
    LifeTable table = LifeTableCells.of(call.range(0)).withFecundity();
    return CellValues.rows(
        ProjectionMatrix.leslie(table, CensusFunctions.timing(call, 1)).toArray());
  }

  private static Value project(Call call) {
    MatrixCells cells = MatrixCells.of(call.range(0));
    double[] start = cells.start(call.range(1));
    ProjectionMatrix matrix = ProjectionMatrix.of(cells.entries());
    double t = call.number(2);
    if (t != (int) t) {
      throw new DomainException(ERRORS.get("steps", t, 1_000_000));
    }
    return CellValues.column(matrix.project(start, (int) t));
  }
}
