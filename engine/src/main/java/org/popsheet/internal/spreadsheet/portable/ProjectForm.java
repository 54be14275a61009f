package org.popsheet.internal.spreadsheet.portable;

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
  private static final int MOST_STAGES = 50;

  private static final int MOST_STEPS = 1_000_000;

  private final PortableCall site;
  private final MatrixCells matrix;
  private final int stages;

  private ProjectForm(PortableCall site, MatrixCells matrix) {
    this.site = site;
    this.matrix = matrix;
    this.stages = matrix.stages();
  }

  public static Optional<String> write(PortableCall site) {
    Value.Grid entries = CellValues.grid(site.arguments().get(0));
    Value.Grid start = CellValues.grid(site.arguments().get(1));
    MatrixCells matrix;
    try {
      matrix = MatrixCells.of(entries);
      matrix.start(start);
    } catch (ArgumentTypeException | DomainException e) {
      return Optional.empty();
    }
    boolean followed =
        matrix.stages() <= MOST_STAGES
            && start.rows() * start.columns() == matrix.stages()
            && !(site.arguments().get(2) instanceof Value.Grid)
            && holdsOnlyNumbers(entries, matrix.top(), matrix.left())
            && holdsOnlyNumbers(start, 0, 0);
    return followed ? Optional.of(new ProjectForm(site, matrix).formula(start)) : Optional.empty();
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
    String power = checked(0, matrix.top(), matrix.left(), stages, stages);
    String vector = checked(1, 0, 0, start.rows(), start.columns());
    String result = start.columns() > 1 ? "TRANSPOSE(" + vector + ")" : vector;
    String t = "(" + site.argument(2) + "+0)";
    String identity =
        site.step(
            "1*(ROW(%1$s)-MIN(ROW(%1$s))=COLUMN(%1$s)-MIN(COLUMN(%1$s)))".formatted(power),
            stages,
            stages);
    String guard =
        "IF(AND(%1$s>=0,%1$s<=%2$s,%1$s=INT(%1$s),MIN(%3$s)>=0),".formatted(t, MOST_STEPS, power);
    double most =
        site.isConstant(2) && site.arguments().get(2) instanceof Value.Num steps
            ? Math.min(steps.value(), MOST_STEPS)
            : MOST_STEPS;
    for (int steps = 1; steps <= most; steps *= 2) {
      power = steps == 1 ? power : squared(power);
      result =
          "MMULT(IF(MOD(INT(%s/%s),2)=1,%s,%s),%s)".formatted(t, steps, power, identity, result);
    }
    site.needsArrayFormula();
    return guard + result + ",#NUM!)";
  }

  /** A power that would overflow is empty text, which is an error only to a call that needs it. */
  private String squared(String power) {
    return site.step(
        "IF(AND(COUNT(%1$s)>0,MAX(%1$s)<1E+150),MMULT(%1$s,%1$s),\"\")".formatted(power),
        stages,
        stages);
  }

  /** The numbers of an argument, with 0 for an empty cell, or else the function's error. */
  private String checked(int index, int top, int left, int rows, int columns) {
    String all = site.reference(index);
    String cells =
        top + left == 0
            ? all
            : "INDEX(%1$s,%2$s,%3$s):INDEX(%1$s,%4$s,%5$s)"
                .formatted(all, top + 1, left + 1, top + rows, left + columns);
    int labels = (rows + top) * (columns + left) - rows * columns;
    String corner = top * left == 0 ? "" : "+(INDEX(%s,1,1)=\"\")".formatted(all);
    String layout =
        ("AND(ROWS(%1$s)=%3$s,COLUMNS(%1$s)=%4$s,COUNT(%2$s)=SUM(1*(%2$s<>\"\")),"
                + "COUNT(%1$s)=COUNT(%2$s),SUM(1*(%1$s<>\"\"))%5$s-COUNT(%1$s)=%6$s)")
            .formatted(all, cells, rows + top, columns + left, corner, labels);
    String one = site.step("IF(%s,IF(MIN(0,%s)=0,1,#NUM!),#VALUE!)".formatted(layout, cells));
    return site.step("%1$s*IF(%2$s=\"\",0,%2$s)".formatted(one, cells), rows, columns);
  }
}
