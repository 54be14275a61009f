package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.fill;

import java.util.Map;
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
            fill(
                "1*(ROW({power})-MIN(ROW({power}))=COLUMN({power})-MIN(COLUMN({power})))",
                Map.of("power", power)),
            stages,
            stages);
    String guard =
        fill(
            "IF(AND({t}>=0,{t}<={maxSteps},{t}=INT({t}),MIN({power})>=0),",
            Map.of("t", t, "maxSteps", MAX_STEPS, "power", power));
    double maxTime =
        call.isConstant(TIME) && call.arguments().get(TIME) instanceof Value.Num steps
            ? Math.min(steps.value(), MAX_STEPS)
            : MAX_STEPS;
    for (int steps = 1; steps <= maxTime; steps *= 2) {
      power = steps == 1 ? power : squared(power);
      result =
          fill(
              "MMULT(IF(MOD(INT({t}/{steps}),2)=1,{power},{identity}),{result})",
              Map.of(
                  "t", t, "steps", steps, "power", power, "identity", identity, "result", result));
    }
    call.needsArrayFormula();
    return guard + result + ",#NUM!)";
  }

  /** A power that would overflow is empty text, which is an error only to a call that needs it. */
  private String squared(String power) {
    return call.step(
        fill(
            "IF(AND(COUNT({power})>0,MAX({power})<1E+150),MMULT({power},{power}),\"\")",
            Map.of("power", power)),
        stages,
        stages);
  }

  /** The numbers of an argument, with 0 for an empty cell, or else the function's error. */
  private String checked(int index, int top, int left, int rows, int columns) {
    String all = call.reference(index);
    String cells =
        top + left == 0
            ? all
            : fill(
                "INDEX({all},{firstRow},{firstColumn}):INDEX({all},{lastRow},{lastColumn})",
                Map.of(
                    "all",
                    all,
                    "firstRow",
                    top + 1,
                    "firstColumn",
                    left + 1,
                    "lastRow",
                    top + rows,
                    "lastColumn",
                    left + columns));
    int labels = (rows + top) * (columns + left) - rows * columns;
    String corner = top * left == 0 ? "" : fill("+(INDEX({all},1,1)=\"\")", Map.of("all", all));
    String layout =
        fill(
            "AND(ROWS({all})={height},COLUMNS({all})={width},COUNT({cells})=SUM(1*({cells}<>\"\")),"
                + "COUNT({all})=COUNT({cells}),SUM(1*({all}<>\"\")){corner}-COUNT({all})={labels})",
            Map.of(
                "all",
                all,
                "cells",
                cells,
                "height",
                rows + top,
                "width",
                columns + left,
                "corner",
                corner,
                "labels",
                labels));
    String one =
        call.step(
            fill(
                "IF({layout},IF(MIN(0,{cells})=0,1,#NUM!),#VALUE!)",
                Map.of("layout", layout, "cells", cells)));
    return call.step(
        fill("{one}*IF({cells}=\"\",0,{cells})", Map.of("one", one, "cells", cells)),
        rows,
        columns);
  }
}
