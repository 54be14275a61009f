package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    used =
        template("(ISNUMBER({times})*ISNUMBER({counts}))")
            .with("times", times)
            .with("counts", counts)
            .fill();
    time = template("IF({used},{times},0)").with("used", used).with("times", times).fill();
    log = template("LN(IF({used},{counts},1))").with("used", used).with("counts", counts).fill();
    String layout =
        call.step(
            template(
                    "AND(ROWS({times})=ROWS({counts}),COLUMNS({times})=1,"
                        + "COLUMNS({counts})=1,{timesClean},{countsClean})")
                .with("times", times)
                .with("counts", counts)
                .with("timesClean", onlyKnownText(TIMES, headed))
                .with("countsClean", onlyKnownText(COUNTS, headed))
                .fill());
    String rules =
        template(
                "AND(SUM({used})>1,MIN(IF({used},{counts},1))>0,"
                    + "SUM({bothUsed}*({time}=TRANSPOSE({time})))=SUM({used}))")
            .with("used", used)
            .with("counts", counts)
            .with("bothUsed", both())
            .with("time", time)
            .fill();
    pairs =
        call.step(
            template("IF({layout},IF({rules},SUM({used}),#NUM!),#VALUE!)")
                .with("layout", layout)
                .with("rules", rules)
                .with("used", used)
                .fill());
  }

  /**
   * The form for a declaration whose {@code what} is mu, sigma2, lambda, or an end of the interval
   * of mu or of sigma2, in that order.
   */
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
      return template("IF({1,0},{mu},{sigma2})").with("mu", mu).with("sigma2", sigma2(mu)).fill();
    }
    String choice = KeywordForm.position(what, call, WHAT);
    List<Supplier<String>> outputs =
        List.of(
            () -> mu,
            () -> sigma2(mu),
            () -> "EXP(" + mu + ")",
            () -> muEnd(mu, "-"),
            () -> muEnd(mu, "+"),
            () -> sigma2End(mu, "0.025"),
            () -> sigma2End(mu, "0.975"));
    return choice.matches("\\d")
        ? outputs.get(Integer.parseInt(choice)).get()
        : outputs.stream()
            .map(Supplier::get)
            .collect(Collectors.joining(",", "CHOOSE(1+" + choice + ",", ")"));
  }

  private String muEnd(String mu, String sign) {
    return call.step(
        template("{mu}{sign}SQRT({sigma2}/({last}-{first}))*TINV(0.05,{pairs}-2)")
            .with("mu", mu)
            .with("sign", sign)
            .with("sigma2", sigma2(mu))
            .with("last", last())
            .with("first", first())
            .with("pairs", pairs)
            .fill());
  }

  private String sigma2End(String mu, String upperTail) {
    return call.step(
        template("{sigma2}*({pairs}-2)/CHIINV({upperTail},{pairs}-2)")
            .with("sigma2", sigma2(mu))
            .with("pairs", pairs)
            .with("upperTail", upperTail)
            .fill());
  }

  private String first() {
    return call.step(
        template("MIN(IF({used},{times},1E+300))").with("used", used).with("times", times).fill());
  }

  private String last() {
    return call.step(
        template("MAX(IF({used},{times},-1E+300))").with("used", used).with("times", times).fill());
  }

  private String mu() {
    return call.step(
        template("0*{pairs}+SUM((({time}={last})-({time}={first}))*{log})/({last}-{first})")
            .with("pairs", pairs)
            .with("time", time)
            .with("last", last())
            .with("first", first())
            .with("log", log)
            .fill());
  }

  private String sigma2(String mu) {
    String rank =
        template("MMULT(1*({time}>TRANSPOSE({time})),{used})")
            .with("time", time)
            .with("used", used)
            .fill();
    String follows =
        template("{bothUsed}*({rank}=TRANSPOSE({rank})+1)")
            .with("bothUsed", both())
            .with("rank", rank)
            .fill();
    String dt = template("({time}-TRANSPOSE({time}))").with("time", time).fill();
    return call.step(
        template(
                "IF({pairs}>2,"
                    + "SUM({follows}*({log}-TRANSPOSE({log})-{mu}*{dt})^2"
                    + "/({dt}+({dt}=0)))/({pairs}-2),#NUM!)")
            .with("pairs", pairs)
            .with("follows", follows)
            .with("log", log)
            .with("mu", mu)
            .with("dt", dt)
            .fill());
  }

  private String both() {
    return template("{used}*TRANSPOSE({used})").with("used", used).fill();
  }

  private String asColumn(int index) {
    boolean inRow = CellValues.grid(call.arguments().get(index)).columns() > 1;
    return inRow ? "TRANSPOSE(" + call.reference(index) + ")" : call.reference(index);
  }

  /** That a range holds no text but NA and today's header. It passes on an error. */
  private String onlyKnownText(int index, boolean headed) {
    String cells = call.reference(index);
    String count =
        template("SUM((1-ISNUMBER({cells}))*({cells}<>\"\")*({cells}<>\"NA\"))")
            .with("cells", cells)
            .fill();
    Value header = CellValues.grid(call.arguments().get(index)).get(0, 0);
    return headed
        ? template("{count}=1,INDEX({cells},1,1)={header}")
            .with("count", count)
            .with("cells", cells)
            .with("header", header)
            .fill()
        : count + "=0";
  }
}
