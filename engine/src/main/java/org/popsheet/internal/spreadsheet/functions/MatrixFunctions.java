package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.range;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.EigenForms;
import org.popsheet.internal.spreadsheet.portable.LeslieForm;
import org.popsheet.internal.spreadsheet.portable.ProjectForm;
import org.popsheet.internal.spreadsheet.ranges.LifeTableCells;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;
import org.popsheet.internal.support.math.ResultCache;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.lifetable.LifeTable;
import org.popsheet.matrix.NextGeneration;
import org.popsheet.matrix.ProjectionMatrix;

/** Declares the functions for projection matrices, such as LESLIE. */
final class MatrixFunctions {
  private static final Texts HELP = Texts.of(MatrixFunctions.class, "matrix");
  private static final Texts ERRORS = Texts.of(ProjectionMatrix.class, "errors");
  private static final Parameter TABLE = range("table");
  private static final Parameter MATRIX = range("matrix");
  private static final Parameter SURVIVAL = range("survival");
  private static final Parameter FERTILITY = range("fertility");
  private static final Parameter TREATMENT = range("treatment");
  private static final Parameter CONTROL = range("control");
  private static final Parameter START = range("start");
  private static final Parameter T = nonNegative("t");
  private static final ResultCache<ProjectionMatrix> MATRICES =
      new ResultCache<>(ProjectionMatrix::of);
  private static final double[][] PLANT = {{0, 1.2, 30}, {0.05, 0.4, 0}, {0, 0.15, 0.85}};

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "matrix",
          HELP,
          List.of(
              Declaration.of(HELP, "LESLIE", TABLE, CensusFunctions.TIMING)
                  .example(new double[][] {{0, 500, 0}, {1, 400, 2}, {2, 200, 3}}, "post")
                  .portable(LeslieForm.of(CensusFunctions.TIMING))
                  .value(MatrixFunctions::leslie),
              analysis("MATRIXLAMBDA", matrix -> new Value.Num(matrix.lambda())),
              analysis("STABLESTAGE", matrix -> CellValues.column(matrix.stableStage())),
              analysis("STAGEVALUE", matrix -> CellValues.column(matrix.reproductiveValue())),
              analysis("SENSITIVITY", matrix -> CellValues.rows(matrix.sensitivity())),
              analysis("ELASTICITY", matrix -> CellValues.rows(matrix.elasticity())),
              analysis("DAMPINGRATIO", matrix -> new Value.Num(matrix.dampingRatio())),
              Declaration.of(HELP, "PROJECT", MATRIX, START, T)
                  .example(PLANT, new double[] {100, 10, 2}, 5)
                  .portable(ProjectForm::write)
                  .value(MatrixFunctions::project),
              generation("MATRIXR0", NextGeneration::netReproductiveRate),
              generation("MATRIXGENERATIONTIME", NextGeneration::generationTime),
              Declaration.of(HELP, "LTRE", TREATMENT, CONTROL)
                  .example(new double[][] {{0, 1.2, 24}, {0.05, 0.4, 0}, {0, 0.2, 0.8}}, PLANT)
                  .value(
                      call ->
                          CellValues.rows(
                              matrix(call, TREATMENT)
                                  .contributionsAgainst(matrix(call, CONTROL))))));

  private MatrixFunctions() {}

  private static Declaration analysis(String name, Function<ProjectionMatrix, Value> result) {
    return Declaration.of(HELP, name, MATRIX)
        .example((Object) PLANT)
        .portable(EigenForms.of(name))
        .value(call -> result.apply(matrix(call, MATRIX)));
  }

  private static Declaration generation(String name, ToDoubleFunction<NextGeneration> result) {
    return Declaration.of(HELP, name, SURVIVAL, FERTILITY)
        .example(
            new double[][] {{0, 0, 0}, {0.05, 0.4, 0}, {0, 0.15, 0.85}},
            new double[][] {{0, 1.2, 30}, {0, 0, 0}, {0, 0, 0}})
        .number(
            call ->
                result.applyAsDouble(
                    NextGeneration.of(matrix(call, SURVIVAL), matrix(call, FERTILITY))));
  }

  private static ProjectionMatrix matrix(Call call, Parameter parameter) {
    return MATRICES.get(MatrixCells.of(call.range(parameter)).entries());
  }

  private static Value leslie(Call call) {
    LifeTable table = LifeTableCells.of(call.range(TABLE)).withFecundity();
    return CellValues.rows(ProjectionMatrix.leslie(table, CensusFunctions.timing(call)).toArray());
  }

  private static Value project(Call call) {
    MatrixCells cells = MatrixCells.of(call.range(MATRIX));
    double[] start = cells.start(call.range(START));
    ProjectionMatrix matrix = ProjectionMatrix.of(cells.entries());
    double t = call.number(T);
    if (t != (int) t) {
      throw ERRORS.refusal("steps", t, Trajectory.MAX_STEPS);
    }
    return CellValues.column(matrix.project(start, (int) t));
  }
}
