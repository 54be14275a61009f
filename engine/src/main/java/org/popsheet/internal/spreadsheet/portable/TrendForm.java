package org.popsheet.internal.spreadsheet.portable;

import java.util.List;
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
  private static final int MOST_CELLS = 500;

  /** The position of the argument {@code what}. */
  private static final int WHAT = 2;

  private static final List<Value> MISSING =
      List.of(Value.EMPTY, new Value.Text(""), new Value.Text("NA"));

  private final PortableCall site;
  private final String times;
  private final String counts;

  /** Columns that are 0 beside an incomplete pair: 1, the time, and the count's logarithm. */
  private final String used;

  private final String time;
  private final String log;

  /** The number of pairs, or the function's error. */
  private final String pairs;

  private TrendForm(PortableCall site, boolean headed) {
    this.site = site;
    times = upright(0);
    counts = upright(1);
    used = "(ISNUMBER(%s)*ISNUMBER(%s))".formatted(times, counts);
    time = "IF(%s,%s,0)".formatted(used, times);
    log = "LN(IF(%s,%s,1))".formatted(used, counts);
    String layout =
        site.step(
            "AND(ROWS(%1$s)=ROWS(%2$s),COLUMNS(%1$s)=1,COLUMNS(%2$s)=1,%3$s,%4$s)"
                .formatted(times, counts, words(0, headed), words(1, headed)));
    String rules =
        "AND(SUM(%1$s)>1,MIN(IF(%1$s,%2$s,1))>0,SUM(%3$s*(%4$s=TRANSPOSE(%4$s)))=SUM(%1$s))"
            .formatted(used, counts, both(), time);
    pairs = site.step("IF(%s,IF(%s,SUM(%s),#NUM!),#VALUE!)".formatted(layout, rules, used));
  }

  /** The form for a declaration whose {@code what} is mu, sigma2 or lambda, in that order. */
  public static PortableForm of(Parameter what) {
    return site -> {
      Value.Grid times = CellValues.grid(site.arguments().get(0));
      Value.Grid counts = CellValues.grid(site.arguments().get(1));
      boolean headed = isHeader(times.get(0, 0)) && isHeader(counts.get(0, 0));
      return canFollow(times, headed)
              && canFollow(counts, headed)
              && !(site.arguments().get(WHAT) instanceof Value.Grid)
          ? Optional.of(new TrendForm(site, headed).answer(what))
          : Optional.empty();
    };
  }

  private static boolean isHeader(Value cell) {
    return PairedCells.isLabel(cell) && !MISSING.contains(cell) && cell.toString().length() < 250;
  }

  private static boolean canFollow(Value.Grid range, boolean headed) {
    return Math.min(range.rows(), range.columns()) == 1
        && Math.max(range.rows(), range.columns()) <= MOST_CELLS
        && PairedCells.line("", range).stream()
            .skip(headed ? 1 : 0)
            .allMatch(cell -> cell instanceof Value.Num || MISSING.contains(cell));
  }

  private String answer(Parameter what) {
    String mu = mu();
    if (!site.arguments().given(WHAT)) {
      site.needsArrayFormula();
      return "IF({1,0},%s,%s)".formatted(mu, sigma2(mu));
    }
    String choice = KeywordForm.position(what, site, WHAT);
    return switch (choice) {
      case "0" -> mu;
      case "1" -> sigma2(mu);
      case "2" -> "EXP(" + mu + ")";
      default -> "CHOOSE(1+%1$s,%2$s,%3$s,EXP(%2$s))".formatted(choice, mu, sigma2(mu));
    };
  }

  private String mu() {
    String first = site.step("MIN(IF(%s,%s,1E+300))".formatted(used, times));
    String last = site.step("MAX(IF(%s,%s,-1E+300))".formatted(used, times));
    return site.step(
        "0*%1$s+SUM(((%2$s=%3$s)-(%2$s=%4$s))*%5$s)/(%3$s-%4$s)"
            .formatted(pairs, time, last, first, log));
  }

  private String sigma2(String mu) {
    String rank = "MMULT(1*(%1$s>TRANSPOSE(%1$s)),%2$s)".formatted(time, used);
    String follows = "%1$s*(%2$s=TRANSPOSE(%2$s)+1)".formatted(both(), rank);
    String dt = "(%1$s-TRANSPOSE(%1$s))".formatted(time);
    return site.step(
        "IF(%1$s>2,SUM(%2$s*(%3$s-TRANSPOSE(%3$s)-%4$s*%5$s)^2/(%5$s+(%5$s=0)))/(%1$s-2),#NUM!)"
            .formatted(pairs, follows, log, mu, dt));
  }

  private String both() {
    return "%1$s*TRANSPOSE(%1$s)".formatted(used);
  }

  private String upright(int index) {
    boolean across = CellValues.grid(site.arguments().get(index)).columns() > 1;
    return across ? "TRANSPOSE(" + site.reference(index) + ")" : site.reference(index);
  }

  /** That a range holds no text but NA and today's header. It passes on an error. */
  private String words(int index, boolean headed) {
    String cells = site.reference(index);
    String count = "SUM((1-ISNUMBER(%1$s))*(%1$s<>\"\")*(%1$s<>\"NA\"))".formatted(cells);
    Value header = CellValues.grid(site.arguments().get(index)).get(0, 0);
    return headed ? "%s=1,INDEX(%s,1,1)=%s".formatted(count, cells, header) : count + "=0";
  }
}
