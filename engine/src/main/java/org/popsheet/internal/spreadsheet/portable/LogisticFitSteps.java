package org.popsheet.internal.spreadsheet.portable;

import java.util.Map;

/**
 * Decides whether the curve that {@link LogisticSearch} found is the function's, and reads the
 * parameters from it. The curve must be a true minimum with a K that the counts determine, and must
 * beat what the search could have missed: curves that run the other way, and much steeper ones.
 */
final class LogisticFitSteps implements FitSteps {
  /** A point whose next step is smaller than this has every parameter right to 1e-6. */
  private static final double MAX_NEXT_STEP = 1e-10;

  /** Nearer 0 than this, (e^(ρv) − 1)/ρ and its derivatives lose too many digits. */
  private static final double MIN_RATE = 0.01;

  /** Half the ratio of K to the fitted sizes at which the function may refuse K. */
  private static final int FAR_CAPACITY_RATIO = 500;

  /** With a smaller determinant, the correlations of the parameters invert to under 7 digits. */
  private static final double MIN_DETERMINANT = 1e-8;

  /**
   * A curve that runs the other way leaves at least the sum of squares that this one explains. So
   * none is better if this one leaves less than half of the total.
   */
  private static final double MAX_UNEXPLAINED = 0.5;

  /** Counts that a step fits almost as well as the curve tend to have several minima. */
  private static final double MAX_SHARE_OF_STEP = 0.6;

  /** Counts that are closer than this to a step leave K to their last digits. */
  private static final double MIN_STEP_SQUARES = 1e-8;

  /** The most of the series that may be left out of a step at its turn, or at its high end. */
  private static final double MAX_TURN_WIDTH = 0.2;

  private static final double MAX_END_WIDTH = 0.1;

  /** Ten times the distance from K at which the function refuses a start. */
  private static final double AT_CAPACITY = 1e-11;

  @Override
  public int parameters() {
    return 3;
  }

  @Override
  public void search(NamedSteps steps) {
    LogisticSearch.write(steps);
    steps.cell("squares", "SUMSQ({y}-{f})");
    steps.block("normal", "MMULT(TRANSPOSE({slopes}*{f}^4),{slopes})", 3, 3);
    steps.block("covariance", "MINVERSE({normal})", 3, 3);
    steps.cell("crowding", "{a}-{b}/{rho}");
    steps.cell("sharpStep", stepSquares("0", "0"));
    steps.cell("turnWidth", "MIN(1/ABS({rho})," + MAX_TURN_WIDTH + ")");
    steps.cell("endWidth", "MIN(1/(ABS({rho})+2*{b}/{a})," + MAX_END_WIDTH + ")");
    steps.cell("wideStep", stepSquares("{turnWidth}", "{endWidth}"));
    steps.check(
        "proved",
        "{readable}",
        "{nextStep}<" + MAX_NEXT_STEP,
        "{squares}<={searched}+{rounding}",
        "INDEX({hessian},1,1)>0",
        "MDETERM(" + NamedSteps.corner("{hessian}", 2, 2) + ")>0",
        "MDETERM({hessian})>0",
        "MDETERM({normal})>"
            + MIN_DETERMINANT
            + "*INDEX({normal},1,1)*INDEX({normal},2,2)*INDEX({normal},3,3)",
        "ABS({rho})>" + MIN_RATE,
        "{a}>0",
        "{crowding}>{a}/" + FAR_CAPACITY_RATIO,
        "{crowding}<" + LogisticSearch.reciprocalAt("1") + "*" + FAR_CAPACITY_RATIO,
        "{squares}<{total}*" + MAX_UNEXPLAINED,
        "{sharpStep}>" + MIN_STEP_SQUARES,
        "{squares}<{sharpStep}*" + MAX_SHARE_OF_STEP,
        "{squares}<{wideStep}");
  }

  /**
   * The least sum of squares of a step whose points within some width cost nothing: level, then
   * free, then 0; or free at the high end, then level. No curve that makes its whole change within
   * that width fits better.
   */
  private static String stepSquares(String turnWidth, String endWidth) {
    String before = "1*(TRANSPOSE({v})<{v})";
    String countBefore = "MMULT(" + before + ",{used})";
    String after = "({v}>" + endWidth + ")";
    return ("MIN(MMULT(%1$s+(TRANSPOSE({v})>{v}+%2$s),{y}^2)-MMULT(%1$s,{y})^2/(%3$s+({v}=0)),"
            + "SUM(%4$s*{y}^2)-SUM(%4$s*{y})^2/SUM(1*%4$s))")
        .formatted(before, turnWidth, countBefore, after);
  }

  @Override
  public Map<String, String> outputs() {
    String size = "(1/" + LogisticSearch.reciprocalAt("{v0}") + ")";
    String start =
        "IF(AND({rho}*{span}>0,ABS(%1$s*{crowding}-1)<%2$s),NA(),%1$s*{unit})"
            .formatted(size, AT_CAPACITY);
    return Map.of(
        "N0",
        start,
        "r",
        "-{rho}/{span}",
        "K",
        "{unit}/{crowding}",
        "seN0",
        "{N0}*" + error(LogisticSearch.slopesAt("{v0}") + "*" + size),
        "ser",
        error("{0,0,1}") + "/ABS({span})",
        "seK",
        "{unit}/{crowding}^2*" + error("{1,0,0}+{b}/{rho}*({0,0,1}/{rho}-{0,1,0})"),
        "tmid",
        "{origin}+{span}*LN({crowding}*{rho}/{b})/{rho}");
  }

  /** The standard error of a quantity, from the row of its derivatives by a, σ and ρ. */
  private static String error(String slopes) {
    return "SQRT({variance}*SUM(MMULT(%1$s,{covariance})*(%1$s)))".formatted(slopes);
  }
}
