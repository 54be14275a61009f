package org.popsheet.internal.spreadsheet.portable;

import java.util.Map;

/**
 * The steps that fit top·e^(ρv) to a {@link FitSeries}. For a fixed ρ the best top explains
 * (Σyh)²/Σh² of Σy², with h = e^(ρv), so only ρ is searched for: along a ladder, then by Newton's
 * method on the logarithm of that quotient. The answer stands if no other peak comes near it.
 */
final class ExponentialFitSteps implements FitSteps {
  /** The rungs are sinh(j/4) up to this j either way: even near 0, and in ratio up to 332. */
  private static final int LAST_RUNG = 26;

  private static final int RUNGS = 2 * LAST_RUNG + 1;
  private static final int NEWTON_STEPS = 5;

  /** Between two rungs a peak rises by about 1%, so one this high on the ladder is a rival. */
  private static final double RIVAL_SHARE = 0.97;

  /** A curve too steep for the ladder is nearly 0 beyond this distance from its high end. */
  private static final double STEEP_REACH = 0.03;

  /** Allows for what is left of such a curve there. */
  private static final double STEEP_MARGIN = 1.01;

  /** Relative to ρ. A smaller next step leaves r right to 1e-6 with room to spare. */
  private static final double MAX_NEXT_STEP = 1e-9;

  /** A smaller ρ, or variance of the distances, keeps too few digits after rounding. */
  private static final double MIN_SIZE = 1e-6;

  @Override
  public int parameters() {
    return 2;
  }

  @Override
  public void search(NamedSteps steps) {
    steps.block(
        "rates", "SINH(" + NamedSteps.sequence(-LAST_RUNG, LAST_RUNG, ",") + "/4)", 1, RUNGS);
    steps.define("exponents", "{rates}*({v}-({rates}>0))");
    // The root of what is explained, which is negative where the top would be.
    steps.block(
        "heights",
        "MMULT(TRANSPOSE({y}),EXP({exponents}))/SQRT(MMULT(TRANSPOSE({used}),EXP(2*{exponents})))",
        1,
        RUNGS);
    moveTo(steps, "INDEX({rates},1,MATCH(MAX({heights}),{heights},0))");
    for (int i = 0; i < NEWTON_STEPS; i++) {
      moveTo(steps, "{rho}+{newtonStep}");
    }
    steps.cell("nextStep", "ABS({newtonStep})");
    steps.cell("top", "INDEX({moments},1,1)/INDEX({moments},2,1)");
    steps.cell("squares", "SUMSQ({y}-{top}*{h})");
    steps.define("lower", NamedSteps.part("{heights}", 1, 1, 1, RUNGS - 2));
    steps.define("rung", NamedSteps.part("{heights}", 1, 2, 1, RUNGS - 1));
    steps.define("higher", NamedSteps.part("{heights}", 1, 3, 1, RUNGS));
    steps.check(
        "proved",
        "{readable}",
        "{nextStep}<ABS({rho})*" + MAX_NEXT_STEP,
        "MIN(ABS({rho}),{spread})>" + MIN_SIZE,
        "MIN({curvature},{top})>0",
        "{squares}<=SUMSQ({y})-MAX({heights})^2+{rounding}",
        "SUM(({rung}>={lower})*({rung}>{higher})*({rung}>MAX({heights})*SQRT(%s)))=1"
            .formatted(RIVAL_SHARE),
        "{squares}*%1$s+{rounding}<MIN(SUM({y}^2*({v}>%2$s)),SUM({y}^2*({v}<1-%2$s)))"
            .formatted(STEEP_MARGIN, STEEP_REACH));
  }

  /** The moments are the sums of 1, v and v², weighted by yh in one row and h² in the other. */
  private static void moveTo(NamedSteps steps, String rho) {
    steps.cell("rho", rho);
    steps.define("h", "({used}*EXP({rho}*({v}-({rho}>0))))");
    steps.block(
        "moments",
        "MMULT(TRANSPOSE({h}*({y}*{1,0}+{h}*{0,1})),{1,0,0}+{v}*{0,1,0}+{v}^2*{0,0,1})",
        2,
        3);
    steps.define("dataCentre", "(INDEX({moments},1,2)/INDEX({moments},1,1))");
    steps.define("centre", "(INDEX({moments},2,2)/INDEX({moments},2,1))");
    steps.define("spread", "(INDEX({moments},2,3)/INDEX({moments},2,1)-{centre}^2)");
    steps.define(
        "curvature", "(2*{spread}-INDEX({moments},1,3)/INDEX({moments},1,1)+{dataCentre}^2)");
    steps.define("newtonStep", "({dataCentre}-{centre})/{curvature}");
  }

  @Override
  public Map<String, String> outputs() {
    String relativeError = "SQRT({variance}/INDEX({moments},2,1))/{top}";
    return Map.of(
        "N0",
        "{unit}*{top}*EXP({rho}*({v0}-({rho}>0)))",
        "r",
        "{rho}/{span}",
        "seN0",
        "{N0}*" + relativeError + "*SQRT(1+({v0}-{centre})^2/{spread})",
        "ser",
        relativeError + "/SQRT({spread})/ABS({span})");
  }
}
