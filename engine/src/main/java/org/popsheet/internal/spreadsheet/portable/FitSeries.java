package org.popsheet.internal.spreadsheet.portable;

import java.util.List;
import java.util.Set;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.PairedCells;

/**
 * The steps that read and scale the times and counts of a fit. They define these names:
 *
 * <ul>
 *   <li>{@code used}, {@code v}, {@code y}: columns that are 0 beside an incomplete pair, and
 *       otherwise 1, the distance in time from the high end of the series (0 to 1), and the count
 *       as a share of the largest;
 *   <li>{@code origin}, {@code span}, {@code unit}: a time is origin + span·v, a count unit·y;
 *   <li>{@code n}, and {@code total}, the sum of squares of y about its mean;
 *   <li>{@code readable}: whether the function would read the same pairs, and accept them.
 * </ul>
 */
final class FitSeries {
  /** A header and 200 pairs. */
  private static final int MAX_ROWS = 201;

  /** A range may go on past its last pair, but every cell of it is looked at several times. */
  private static final int MAX_CELLS = 5000;

  /** How far below 0 the function lets a reading be, as a share of the largest. */
  private static final double MAX_NEGATIVE_SHARE = 0.05;

  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "ND");

  // The positions of the arguments.
  private static final int TIMES = 0;
  private static final int COUNTS = 1;

  private FitSeries() {}

  /** Whether formulas can read the ranges as they are now. Numbers held as text are beyond them. */
  static boolean canFollow(PortableCall call) {
    return canFollow(grid(call, TIMES)) && canFollow(grid(call, COUNTS));
  }

  private static boolean canFollow(Value.Grid range) {
    if (Math.min(range.rows(), range.columns()) > 1
        || Math.max(range.rows(), range.columns()) > MAX_CELLS) {
      return false;
    }
    List<Value> cells = PairedCells.vector("", range);
    return cells.stream().skip(MAX_ROWS).noneMatch(cell -> cell instanceof Value.Num)
        && cells.stream()
            .skip(startsWithLetter(cells.get(0)) ? 1 : 0)
            .noneMatch(cell -> cell instanceof Value.Text text && !MISSING.contains(text.value()));
  }

  private static boolean startsWithLetter(Value cell) {
    return cell instanceof Value.Text text && text.value().matches("(?s)[\\p{Lu}\\p{Ll}].*");
  }

  private static Value.Grid grid(PortableCall call, int index) {
    return CellValues.grid(call.arguments().get(index));
  }

  static void write(PortableCall call, NamedSteps steps) {
    read(call, steps, TIMES, "times");
    read(call, steps, COUNTS, "counts");
    steps.define("paired", "ISNUMBER({times})*ISNUMBER({counts})");
    String used = steps.block("used", "{paired}", MAX_ROWS, 1);
    steps.cell("rows", "MAX(1,{paired}*{timesPosition})");
    steps.define("used", NamedSteps.corner(used, "{rows}", 1));
    steps.cell("n", "SUM({used})");
    steps.cell("first", "MIN(IF({paired},{times},1E+300))");
    steps.cell("last", "MAX(IF({paired},{times},-1E+300))");
    steps.cell("unit", "MAX(IF({paired},{counts},0))");
    column(steps, "y", "{counts}/{unit}");
    steps.define("deviation", "({y}-{used}*SUM({y})/{n})");
    steps.cell("total", "SUMSQ({deviation})");
    steps.cell(
        "span",
        "IF(SUM(IF({paired},({times}-{first})*({counts}/{unit}-SUM({y})/{n}),0))>0,-1,1)"
            + "*({last}-{first})");
    steps.cell("origin", "IF({span}<0,{last},{first})");
    column(steps, "v", "({times}-{origin})/{span}");
    steps.check(
        "readable",
        "ROWS({times})=ROWS({counts})",
        "COLUMNS({times})*COLUMNS({counts})=1",
        "{timesWords}={timesHeader}",
        "{countsWords}={countsHeader}*(1-ISNUMBER({timesTop}))",
        "MIN({y})>=-" + MAX_NEGATIVE_SHARE);
  }

  private static void column(NamedSteps steps, String name, String formula) {
    String cells = steps.block(name, "IF({paired}," + formula + ",0)", MAX_ROWS, 1);
    steps.define(name, NamedSteps.corner(cells, "{rows}", 1));
  }

  /** Names a range as a column, how many of its cells are words, and whether its first is one. */
  private static void read(PortableCall call, NamedSteps steps, int index, String name) {
    boolean inRow = grid(call, index).columns() > 1;
    steps.define("cells", call.reference(index));
    steps.define("top", "INDEX({cells},1,1)");
    steps.define(name, inRow ? "TRANSPOSE({cells})" : "{cells}");
    steps.define(name + "Top", "{top}");
    steps.define(
        name + "Position",
        inRow
            ? "TRANSPOSE(COLUMN({cells})-MIN(COLUMN({cells}))+1)"
            : "(ROW({cells})-MIN(ROW({cells}))+1)");
    steps.define(name + "Words", "SUM(" + isWord("{cells}") + ")");
    steps.define(
        name + "Header", isWord("{top}") + "*(1-EXACT(LOWER(LEFT({top},1)),UPPER(LEFT({top},1))))");
  }

  private static String isWord(String cells) {
    return MISSING.stream()
        .sorted()
        .map(mark -> "*(" + cells + "<>\"" + mark + "\")")
        .reduce("(1-ISNUMBER(" + cells + "))", String::concat);
  }
}
