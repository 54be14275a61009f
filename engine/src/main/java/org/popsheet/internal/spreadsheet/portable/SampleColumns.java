package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.NumberTable;

/**
 * Formulas for the ranges that {@link org.popsheet.internal.spreadsheet.ranges.SampleCells} reads,
 * which are a call's first arguments. Each is a column that is 0 beside an unused row, so that
 * samples can be added and removed without the add-in.
 */
final class SampleColumns {
  /** The work grows as the square of this. A longer range is stored as a guarded value. */
  private static final int MAX_CELLS = 500;

  private final PortableCall call;
  private final int ranges;
  private final boolean headed;

  SampleColumns(PortableCall call, int ranges) {
    this.call = call;
    this.ranges = ranges;
    headed =
        NumberTable.areLabels(IntStream.range(0, ranges).mapToObj(i -> grid(i).get(0, 0)).toList());
  }

  /** Whether the ranges are short lines of one length, with no text but a header. */
  boolean canFollow() {
    int length = grid(0).rows() * grid(0).columns();
    return length > 1
        && length <= MAX_CELLS
        && IntStream.range(0, ranges).allMatch(i -> canFollow(grid(i), length));
  }

  private boolean canFollow(Value.Grid range, int length) {
    return Math.min(range.rows(), range.columns()) == 1
        && range.rows() * range.columns() == length
        && range.get(0, 0).toString().length() < LifeTableCheckFormulas.MAX_TEXT_LENGTH
        && CellValues.each(range)
            .skip(headed ? 1 : 0)
            .allMatch(cell -> cell instanceof Value.Num || CellValues.isEmpty(cell));
  }

  /** 1 beside a sample. */
  String used() {
    return "(1*ISNUMBER(" + cells(0) + "))";
  }

  String numbers(int index) {
    return numbersOr(index, "0");
  }

  String numbersOr(int index, String otherwise) {
    return template("IF(ISNUMBER({cells}),{cells},{otherwise})")
        .with("cells", cells(index))
        .with("otherwise", otherwise)
        .fill();
  }

  /** Beside each row, the sum of a column over the rows above it. */
  String sumOfEarlier(String column) {
    return template("MMULT(1*({row}>TRANSPOSE({row})),{column})")
        .with("row", positions())
        .with("column", column)
        .fill();
  }

  /**
   * A step that says whether the ranges hold whole samples with no gap. It passes on an error.
   *
   * @param required how many of the ranges must be filled in; the others may be wholly empty
   */
  String isWellFormed(int required) {
    List<String> tests = new ArrayList<>();
    for (int i = 0; i < ranges; i++) {
      Value header = grid(i).get(0, 0);
      boolean labelled = headed && !CellValues.isEmpty(header);
      tests.add(
          template(
                  "ROWS({cells})=ROWS({first}),COLUMNS({cells})=1,"
                      + "SUM((1-ISNUMBER({cells}))*(TRIM({cells})<>\"\"))={labels}"
                      + (labelled ? ",INDEX({range},1,1)={header}" : "")
                      + ",SUM(ABS(ISNUMBER({cells})-{used}))"
                      + (i < required ? "=0" : "*COUNT({range})=0"))
              .with("cells", cells(i))
              .with("first", cells(0))
              .with("range", call.reference(i))
              .with("labels", labelled ? 1 : 0)
              .with("header", header)
              .with("used", used())
              .fill());
    }
    tests.add(
        template("MAX({used}*{row})-MIN(IF({used},{row},1E+300))<SUM({used})")
            .with("used", used())
            .with("row", positions())
            .fill());
    return call.step("AND(" + String.join(",", tests) + ")");
  }

  private String positions() {
    String range = call.reference(0);
    return grid(0).columns() > 1 ? "TRANSPOSE(COLUMN(" + range + "))" : "ROW(" + range + ")";
  }

  private String cells(int index) {
    String range = call.reference(index);
    return grid(index).columns() > 1 ? "TRANSPOSE(" + range + ")" : range;
  }

  private Value.Grid grid(int index) {
    return CellValues.grid(call.arguments().get(index));
  }
}
