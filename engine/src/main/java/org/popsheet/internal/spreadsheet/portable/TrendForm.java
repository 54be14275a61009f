package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.fill;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;
import org.popsheet.internal.spreadsheet.ranges.PairedCells;

/**
 * The portable form of COUNTTREND. Rows may have gaps and come in any order, so each count finds
 * the next by comparing its time with every other.
 */
public final class TrendForm {
  /** The work grows as the square of this. A longer range is stored as a guarded value. */
  private static final int MAX_CELLS = 500;

  private static final List<Value> MISSING =
      List.of(Value.EMPTY, new Value.Text(""), new Value.Text("NA"));

  // The positions of the arguments.
  private static final int TIMES = 0;
  private static final int COUNTS = 1;
  private static final int WHAT = 2;

  private final PortableCall call;
  private final String times;
  private final String counts;

  /** Columns that are 0 beside an incomplete pair: 1, the time, and the count's logarithm. */
  private final String used;

  private final String time;
  private final String log;

  /** The number of pairs, or the function's error. */
  private final String pairs;

  private TrendForm(PortableCall call, boolean headed) {
    this.call = call;
    times = asColumn(TIMES);
    counts = asColumn(COUNTS);
    used = fill("(ISNUMBER({times})*ISNUMBER({counts}))", Map.of("times", times, "counts", counts));
    time = fill("IF({used},{times},0)", Map.of("used", used, "times", times));
    log = fill("LN(IF({used},{counts},1))", Map.of("used", used, "counts", counts));
    String layout =
        call.step(
            fill(
                "AND(ROWS({times})=ROWS({counts}),COLUMNS({times})=1,"
                    + "COLUMNS({counts})=1,{timesClean},{countsClean})",
                Map.of(
                    "times",
                    times,
                    "counts",
                    counts,
                    "timesClean",
                    onlyKnownText(TIMES, headed),
                    "countsClean",
                    onlyKnownText(COUNTS, headed))));
    String rules =
        fill(
            "AND(SUM({used})>1,MIN(IF({used},{counts},1))>0,"
                + "SUM({bothUsed}*({time}=TRANSPOSE({time})))=SUM({used}))",
            Map.of("used", used, "counts", counts, "bothUsed", both(), "time", time));
    pairs =
        call.step(
            fill(
                "IF({layout},IF({rules},SUM({used}),#NUM!),#VALUE!)",
                Map.of("layout", layout, "rules", rules, "used", used)));
  }

  /** The form for a declaration whose {@code what} is mu, sigma2 or lambda, in that order. */
  public static PortableForm of(Parameter what) {
    return call -> {
      Value.Grid times = CellValues.grid(call.arguments().get(TIMES));
      Value.Grid counts = CellValues.grid(call.arguments().get(COUNTS));
      boolean headed = isHeader(times.get(0, 0)) && isHeader(counts.get(0, 0));
      return canFollow(times, headed)
              && canFollow(counts, headed)
              && !(call.arguments().get(WHAT) instanceof Value.Grid)
          ? Optional.of(new TrendForm(call, headed).answer(what))
          : Optional.empty();
    };
  }

  private static boolean isHeader(Value cell) {
    return PairedCells.isLabel(cell)
        && !MISSING.contains(cell)
        && cell.toString().length() < LifeTableCheckFormulas.MAX_TEXT_LENGTH;
  }

  private static boolean canFollow(Value.Grid range, boolean headed) {
    return Math.min(range.rows(), range.columns()) == 1
        && Math.max(range.rows(), range.columns()) <= MAX_CELLS
        && PairedCells.vector("", range).stream()
            .skip(headed ? 1 : 0)
            .allMatch(cell -> cell instanceof Value.Num || MISSING.contains(cell));
  }

  private String answer(Parameter what) {
    String mu = mu();
    if (!call.arguments().given(WHAT)) {
      call.needsArrayFormula();
      return fill("IF({1,0},{mu},{sigma2})", Map.of("mu", mu, "sigma2", sigma2(mu)));
    }
    String choice = KeywordForm.position(what, call, WHAT);
    return switch (choice) {
      case "0" -> mu;
      case "1" -> sigma2(mu);
      case "2" -> "EXP(" + mu + ")";
      default ->
          fill(
              "CHOOSE(1+{choice},{mu},{sigma2},EXP({mu}))",
              Map.of("choice", choice, "mu", mu, "sigma2", sigma2(mu)));
    };
  }

  private String mu() {
    String first =
        call.step(fill("MIN(IF({used},{times},1E+300))", Map.of("used", used, "times", times)));
    String last =
        call.step(fill("MAX(IF({used},{times},-1E+300))", Map.of("used", used, "times", times)));
    return call.step(
        fill(
            "0*{pairs}+SUM((({time}={last})-({time}={first}))*{log})/({last}-{first})",
            Map.of("pairs", pairs, "time", time, "last", last, "first", first, "log", log)));
  }

  private String sigma2(String mu) {
    String rank =
        fill("MMULT(1*({time}>TRANSPOSE({time})),{used})", Map.of("time", time, "used", used));
    String follows =
        fill("{bothUsed}*({rank}=TRANSPOSE({rank})+1)", Map.of("bothUsed", both(), "rank", rank));
    String dt = fill("({time}-TRANSPOSE({time}))", Map.of("time", time));
    return call.step(
        fill(
            "IF({pairs}>2,"
                + "SUM({follows}*({log}-TRANSPOSE({log})-{mu}*{dt})^2"
                + "/({dt}+({dt}=0)))/({pairs}-2),#NUM!)",
            Map.of("pairs", pairs, "follows", follows, "log", log, "mu", mu, "dt", dt)));
  }

  private String both() {
    return fill("{used}*TRANSPOSE({used})", Map.of("used", used));
  }

  private String asColumn(int index) {
    boolean inRow = CellValues.grid(call.arguments().get(index)).columns() > 1;
    return inRow ? "TRANSPOSE(" + call.reference(index) + ")" : call.reference(index);
  }

  /** That a range holds no text but NA and today's header. It passes on an error. */
  private String onlyKnownText(int index, boolean headed) {
    String cells = call.reference(index);
    String count =
        fill(
            "SUM((1-ISNUMBER({cells}))*({cells}<>\"\")*({cells}<>\"NA\"))", Map.of("cells", cells));
    Value header = CellValues.grid(call.arguments().get(index)).get(0, 0);
    return headed
        ? fill(
            "{count}=1,INDEX({cells},1,1)={header}",
            Map.of("count", count, "cells", cells, "header", header))
        : count + "=0";
  }
}
