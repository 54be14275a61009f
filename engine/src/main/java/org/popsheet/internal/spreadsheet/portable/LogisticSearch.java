package org.popsheet.internal.spreadsheet.portable;

/**
 * The steps that look for the best logistic curve through a {@link FitSeries}.
 *
 * <p>The curve is 1/f = a + x, with x = b·(e^(ρv) − 1)/ρ and b = e^σ. It falls from the high end of
 * the series, and passes smoothly from an S (ρ &gt; 0) to a fall towards K (ρ &lt; 0). A point is
 * the column (a, σ, ρ). For a fixed ρ a regression gives a and b, so a ladder of ρ gives starts.
 * The best gentle start and the best steep one each take Gauss-Newton steps, and the better of the
 * two is finished by Newton's method, which converges fast even when the residuals are large.
 *
 * <p>Afterwards {@code a}, {@code b}, {@code rho}, {@code f} and {@code slopes} (the derivatives of
 * 1/f) describe the last point, {@code hessian} is half that of the sum of squares there, {@code
 * nextStep} the size of one more step, and {@code searched} the least sum before Newton's method.
 */
final class LogisticSearch {
  private static final String GENTLE_RATES = "{-2.5,-1,1,2.5}";
  private static final String STEEP_RATES = "{-40,-20,-10,-5,4,6,9,13,19,28,42,64}";

  /** The multiples of a Gauss-Newton step that are tried. With 0, no step makes the fit worse. */
  private static final String STEP_LENGTHS = "{0,0.03,0.1,0.25,0.5,1,1.6}";

  /** Measured series need no more of either kind, and every step slows a batch. */
  private static final int GAUSS_NEWTON_STEPS = 4;

  private static final int NEWTON_STEPS = 4;

  private static final int PARAMETERS = 3;

  private final NamedSteps steps;

  private LogisticSearch(NamedSteps steps) {
    this.steps = steps;
  }

  static void write(NamedSteps steps) {
    LogisticSearch search = new LogisticSearch(steps);
    search.descend("gentle", GENTLE_RATES);
    search.descend("steep", STEEP_RATES);
    steps.cell("searched", "MIN({gentleSquares},{steepSquares})");
    search.moveTo("IF({gentleSquares}<={steepSquares},{gentle},{steep})");
    for (int i = 0; i < NEWTON_STEPS; i++) {
      search.moveTo("{point}-" + search.newtonStep());
    }
    steps.cell("nextStep", "MAX(ABS(" + search.newtonStep() + "))");
  }

  /**
   * The derivatives of 1/f by a, σ and ρ, in three columns, at one distance or a column of them.
   */
  static String slopesAt(String v) {
    return ("({1,0,0}+{b}/{rho}*((EXP({rho}*%1$s)-1)*({0,1,0}-{0,0,1}/{rho})"
            + "+%1$s*EXP({rho}*%1$s)*{0,0,1}))")
        .formatted(v);
  }

  /** 1/f at one distance or a column of them. */
  static String reciprocalAt(String v) {
    return "({a}+{b}/{rho}*(EXP({rho}*" + v + ")-1))";
  }

  private void descend(String name, String rates) {
    start(rates);
    for (int i = 0; i < GAUSS_NEWTON_STEPS; i++) {
      steps.define("jacobian", "{slopes}*{f}^2");
      steps.block(
          "direction",
          "MMULT(MINVERSE(MMULT(TRANSPOSE({jacobian}),{jacobian})),"
              + "MMULT(TRANSPOSE({jacobian}),{f}-{y}))",
          PARAMETERS,
          1);
      moveToBest(
          "{point}+IF(COUNT({direction})=3,{direction},0)*" + STEP_LENGTHS, length(STEP_LENGTHS));
    }
    steps.define(name, "{point}");
    steps.define(name + "Squares", "MIN({trialSquares})");
  }

  /** Multiplied by y², 1/y = a + b·ramp has errors of about the size of those in y. */
  private void start(String rates) {
    int count = length(rates);
    steps.define("rates", rates);
    steps.define("ramp", "((EXP({rates}*{v})-1)/{rates})");
    steps.define("weights", "SUM({y}^4)");
    steps.block("meanRamp", "MMULT(TRANSPOSE({y}^4),{ramp})/{weights}", 1, count);
    steps.block(
        "slope",
        "MMULT(TRANSPOSE({y}^3),{ramp}-{meanRamp})/MMULT(TRANSPOSE({y}^4),({ramp}-{meanRamp})^2)",
        1,
        count);
    moveToBest(
        "{1;0;0}*IFERROR(SUM({y}^3)/{weights}-{slope}*{meanRamp},1)"
            + "+{0;1;0}*IFERROR(LN({slope}),0)+{0;0;1}*{rates}",
        count);
  }

  /** Tries several points, side by side. One whose curve overflows counts as a very poor fit. */
  private void moveToBest(String points, int count) {
    String trials = steps.block("trials", points, PARAMETERS, count);
    steps.define("a", NamedSteps.part(trials, 1, 1, 1, count));
    steps.define("b", "EXP(" + NamedSteps.part(trials, 2, 1, 2, count) + ")");
    steps.define("rho", NamedSteps.part(trials, 3, 1, 3, count));
    steps.block(
        "trialSquares",
        "MMULT(TRANSPOSE({used}),IFERROR(({y}-1/" + reciprocalAt("{v}") + ")^2,1E+9))",
        1,
        count);
    moveTo(
        "MMULT({trials},1*("
            + NamedSteps.sequence(1, count, ";")
            + "=MATCH(MIN({trialSquares}),{trialSquares},0)))");
  }

  private void moveTo(String point) {
    steps.block("point", point, PARAMETERS, 1);
    steps.define("a", "INDEX({point},1,1)");
    steps.define("b", "EXP(INDEX({point},2,1))");
    steps.define("rho", "INDEX({point},3,1)");
    steps.define("f", "({used}/" + reciprocalAt("{v}") + ")");
    steps.define("slopes", slopesAt("{v}"));
  }

  /** The second derivatives of 1/f are multiples of its first, but for one term in v². */
  private String newtonStep() {
    steps.define("pull", "{f}^2*({y}-{f})");
    steps.block("gradient", "MMULT(TRANSPOSE({slopes}),{pull})", PARAMETERS, 1);
    steps.block(
        "hessian",
        "MMULT(TRANSPOSE({slopes}*({f}^3*(3*{f}-2*{y}))),{slopes})"
            + "+{0,0,0;0,1,0;0,0,0}*INDEX({gradient},2,1)"
            + "+{0,0,0;0,0,1;0,1,0}*INDEX({gradient},3,1)"
            + "+{0,0,0;0,0,0;0,0,1}"
            + "*({b}*SUM({pull}*{v}^2*EXP({rho}*{v}))-2*INDEX({gradient},3,1))/{rho}",
        PARAMETERS,
        PARAMETERS);
    return "MMULT(MINVERSE({hessian}),{gradient})";
  }

  private static int length(String row) {
    return row.split(",", -1).length;
  }
}
