package org.popsheet.interaction;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;

/**
 * One species of a pair in continuous time, by Dormand and Prince's method of order 8.
 *
 * <p>The unknowns are ln(N/N₀), so a size is never negative and a tiny one keeps its digits. The
 * steps do not depend on the times asked for: each answer is one more step from the last point
 * before it, and so is the same alone as in a column.
 */
final class ContinuousPair implements Trajectory, FirstOrderDifferentialEquations {
  private static final Texts TEXTS = Texts.of(PairSystem.class, "errors");

  /** Over a thousand cycles of a predator and its prey, in a fraction of a second. */
  private static final int MAX_POINTS = 100_000;

  /** The error allowed in one step. A cycle's phase drifts with the square of the time. */
  private static final double TOLERANCE = 1e-14;

  /** The longest step, in units of the system's time scale: a longer one would be unstable. */
  private static final double LONGEST_STEP = 5;

  /** The first step, as a share of the time in which a size changes by a factor of e. */
  private static final double FIRST_STEP = 0.01;

  /** Rates and steps stay below this, so that the squares in the error estimate are finite. */
  private static final double HUGE = 1e100;

  /** About this many steps are taken at a time. */
  private static final int STEPS_AT_A_TIME = 16;

  /** Ends a stretch that has met a singularity. A step takes 12 evaluations. */
  private static final int MAX_EVALUATIONS = 12 * MAX_POINTS;

  /** What a kept point costs, in numbers stored. */
  private static final int POINT_SIZE = 15;

  private final PairSystem system;
  private final int index;
  private final double longestStep;
  private final NavigableMap<Double, double[]> points = new TreeMap<>();
  private double step;
  private int stepsTaken;
  private boolean outOfRange;

  ContinuousPair(PairSystem system, int index) {
    this.system = system;
    this.index = index;
    longestStep = Math.min(HUGE, LONGEST_STEP / system.pace());
    double[] start = {0, 0};
    points.put(0.0, start);
    outOfRange = !(fastestRate(start) < HUGE && system.pace() < HUGE);
    step = Math.min(longestStep, FIRST_STEP / fastestRate(start));
  }

  @Override
  public long size() {
    return (long) POINT_SIZE * stepsTaken;
  }

  @Override
  public double applyAsDouble(double t) {
    double start = index == 0 ? system.start1() : system.start2();
    if (Check.nonNegative("t", t) == 0 || start == 0) {
      return start;
    }
    if (t > MAX_POINTS * longestStep) {
      throw TEXTS.refusal("tooFar", t, MAX_POINTS);
    }
    while (points.lastKey() < t) {
      if (outOfRange) {
        throw TEXTS.refusal("outOfRange", t, points.lastKey());
      } else if (stepsTaken >= MAX_POINTS) {
        throw TEXTS.refusal("stepsEnd", t, MAX_POINTS, points.lastKey());
      }
      extend();
    }
    Map.Entry<Double, double[]> before = Objects.requireNonNull(points.floorEntry(t));
    double rest = t - before.getKey();
    double[] logs = before.getValue().clone();
    if (rest >= Double.MIN_NORMAL && !integrate(integrator(rest), logs, rest)) {
      throw TEXTS.refusal("outOfRange", t, before.getKey());
    }
    return Check.result(Exponents.times(start, logs[index]));
  }

  private void extend() {
    Map.Entry<Double, double[]> last = points.lastEntry();
    double span = STEPS_AT_A_TIME * step;
    DormandPrince853Integrator integrator = integrator(step);
    integrator.addStepHandler(new Recorder(last.getKey()));
    outOfRange |= !integrate(integrator, last.getValue().clone(), span);
  }

  private DormandPrince853Integrator integrator(double firstStep) {
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, longestStep, TOLERANCE, TOLERANCE / 10);
    integrator.setInitialStepSize(firstStep);
    integrator.setMaxEvaluations(MAX_EVALUATIONS);
    return integrator;
  }

  /** Moves {@code logs} on by {@code span}, and says whether that could be done. */
  private boolean integrate(DormandPrince853Integrator integrator, double[] logs, double span) {
    try {
      integrator.integrate(this, 0, logs, span, logs);
      return true;
    } catch (MaxCountExceededException | MathIllegalArgumentException e) {
      return false;
    }
  }

  private double fastestRate(double[] logs) {
    double[] rates = new double[2];
    computeDerivatives(0, logs, rates);
    return Math.max(Math.abs(rates[0]), Math.abs(rates[1]));
  }

  @Override
  public int getDimension() {
    return 2;
  }

  @Override
  public void computeDerivatives(double t, double[] logs, double[] rates) {
    double n1 = Exponents.times(system.start1(), logs[0]);
    double n2 = Exponents.times(system.start2(), logs[1]);
    rates[0] = system.start1() == 0 ? 0 : bounded(system.perHead1().applyAsDouble(n1, n2));
    rates[1] = system.start2() == 0 ? 0 : bounded(system.perHead2().applyAsDouble(n1, n2));
  }

  /** A trial step that overflows must be rejected, and the integrator would accept a NaN. */
  private static double bounded(double rate) {
    return Math.abs(rate) < HUGE ? rate : HUGE;
  }

  /** Keeps the end of each step, and the longest step as the next stretch's first. */
  private final class Recorder implements StepHandler {
    private final double origin;

    Recorder(double origin) {
      this.origin = origin;
    }

    @Override
    public void init(double t0, double[] y0, double t) {
      step = 0;
    }

    @Override
    public void handleStep(StepInterpolator taken, boolean isLast) {
      double time = origin + taken.getCurrentTime();
      double[] logs = taken.getInterpolatedState().clone();
      stepsTaken++;
      if (!(fastestRate(logs) < HUGE) || (time <= points.lastKey() && !isLast)) {
        throw new MaxCountExceededException(stepsTaken); // The integrator's own way to give up.
      }
      points.putIfAbsent(time, logs);
      step = Math.max(step, taken.getCurrentTime() - taken.getPreviousTime());
    }
  }
}
