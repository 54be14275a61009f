package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.Optional;
import java.util.stream.IntStream;
import org.popsheet.DomainException;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;

/**
 * The portable form of PROJECT. The helper sheet holds A, A², A⁴…, which all calls on one matrix
 * share, and each call multiplies by those that the binary digits of t pick.
 */
public final class ProjectForm {
  /** Twenty powers of a larger matrix would make the workbook slow; it gets a guarded value. */
  private static final int MAX_STAGES = 50;

  private static final int MAX_STEPS = 1_000_000;

  // The positions of the arguments.
  private static final int MATRIX = 0;
  private static final int START = 1;
  private static final int TIME = 2;

  private final PortableCall call;
  private final MatrixCells matrix;
  private final int stages;

  private ProjectForm(PortableCall call, MatrixCells matrix) {
    this.call = call;
    this.matrix = matrix;
    this.stages = matrix.stages();
  }

  public static Optional<String> write(PortableCall call) {
    Value.Grid entries = CellValues.grid(call.arguments().get(MATRIX));
    Value.Grid start = CellValues.grid(call.arguments().get(START));
    MatrixCells matrix;
    try {
      matrix = MatrixCells.of(entries);
      matrix.start(start);
    } catch (ArgumentTypeException | DomainException e) {
      return Optional.empty();
    }
    boolean followed =
        matrix.stages() <= MAX_STAGES
            && start.rows() * start.columns() == matrix.stages()
            && !(call.arguments().get(TIME) instanceof Value.Grid)
            && holdsOnlyNumbers(entries, matrix.top(), matrix.left())
            && holdsOnlyNumbers(start, 0, 0);
    return followed ? Optional.of(new ProjectForm(call, matrix).formula(start)) : Optional.empty();
  }

  /** Whether the cells past the labels are numbers or empty, and no label is a number. */
  private static boolean holdsOnlyNumbers(Value.Grid grid, int top, int left) {
    return IntStream.range(0, grid.rows() * grid.columns())
        .allMatch(
            i -> {
              int row = i / grid.columns();
              int column = i % grid.columns();
              Value cell = grid.get(row, column);
              return (row < top || column < left)
                  ? !(cell instanceof Value.Num)
                  : (cell instanceof Value.Num || cell.toString().equals("\"\""));
            });
  }

  private String formula(Value.Grid start) {
    String power = checked(MATRIX, matrix.top(), matrix.left(), stages, stages);
    String vector = checked(START, 0, 0, start.rows(), start.columns());
    String result = start.columns() > 1 ? "TRANSPOSE(" + vector + ")" : vector;
    String t = "(" + call.argument(TIME) + "+0)";
    String identity =
        call.step(
            template("1*(ROW({power})-MIN(ROW({power}))=COLUMN({power})-MIN(COLUMN({power})))")
                .with("power", power)
                .fill(),
            stages,
            stages);
    String guard =
        template("IF(AND({t}>=0,{t}<={maxSteps},{t}=INT({t}),MIN({power})>=0),")
            .with("t", t)
            .with("maxSteps", MAX_STEPS)
            .with("power", power)
            .fill();
    double maxTime =
        call.isConstant(TIME) && call.arguments().get(TIME) instanceof Value.Num steps
            ? Math.min(steps.value(), MAX_STEPS)
            : MAX_STEPS;
    for (int steps = 1; steps <= maxTime; steps *= 2) {
      power = steps == 1 ? power : squared(power);
      result =
          template("MMULT(IF(MOD(INT({t}/{steps}),2)=1,{power},{identity}),{result})")
              .with("t", t)
              .with("steps", steps)
              .with("power", power)
              .with("identity", identity)
              .with("result", result)
              .fill();
    }
    call.needsArrayFormula();
    return guard + result + ",#NUM!)";
  }

  /** A power that would overflow is empty text, which is an error only to a call that needs it. */
  private String squared(String power) {
    return call.step(
        template("IF(AND(COUNT({power})>0,MAX({power})<1E+150),MMULT({power},{power}),\"\")")
            .with("power", power)
            .fill(),
        stages,
        stages);
  }

  /** The numbers of an argument, with 0 for an empty cell, or else the function's error. */
  private String checked(int index, int top, int left, int rows, int columns) {
    String all = call.reference(index);
    String cells =
        top + left == 0
            ? all
            : template("INDEX({all},{firstRow},{firstColumn}):INDEX({all},{lastRow},{lastColumn})")
                .with("all", all)
                .with("firstRow", top + 1)
                .with("firstColumn", left + 1)
                .with("lastRow", top + rows)
                .with("lastColumn", left + columns)
                .fill();
    int labels = (rows + top) * (columns + left) - rows * columns;
    String corner =
        top * left == 0 ? "" : template("+(INDEX({all},1,1)=\"\")").with("all", all).fill();
    String layout =
        template(
                "AND(ROWS({all})={height},COLUMNS({all})={width},COUNT({cells})=SUM(1*({cells}<>\"\")),"
                    + "COUNT({all})=COUNT({cells}),SUM(1*({all}<>\"\")){corner}-COUNT({all})={labels})")
            .with("all", all)
            .with("cells", cells)
            .with("height", rows + top)
            .with("width", columns + left)
            .with("corner", corner)
            .with("labels", labels)
            .fill();
    String one =
        call.step(
            template("IF({layout},IF(MIN(0,{cells})=0,1,#NUM!),#VALUE!)")
                .with("layout", layout)
                .with("cells", cells)
                .fill());
    return call.step(
        template("{one}*IF({cells}=\"\",0,{cells})").with("one", one).with("cells", cells).fill(),
        rows,
        columns);
  }
}
