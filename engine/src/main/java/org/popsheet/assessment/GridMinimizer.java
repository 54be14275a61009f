package org.popsheet.assessment;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Minimises a function of one number that may have several local minima. */
final class GridMinimizer {

  /** The grid may rank close minima wrongly, so more than the lowest is refined. */
  private static final int MAX_LOCAL_MINIMA = 3;

  /** About the square root of the precision of a double: no minimum can be placed more closely. */
  private static final double TOLERANCE = 1e-8;

  private GridMinimizer() {}

  /** The lowest point that Brent's method finds around the lowest local minima of an even grid. */
  static UnivariatePointValuePair lowest(UnivariateFunction f, double from, double to, int steps) {
    double[] x =
        IntStream.rangeClosed(0, steps).mapToDouble(i -> from + (to - from) * i / steps).toArray();
    double[] y = IntStream.rangeClosed(0, steps).mapToDouble(i -> f.value(x[i])).toArray();
    return IntStream.rangeClosed(0, steps)
        .filter(i -> (i == 0 || y[i] < y[i - 1]) && (i == steps || y[i] <= y[i + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> y[i]))
        .limit(MAX_LOCAL_MINIMA)
        .map(
            i ->
                new BrentOptimizer(TOLERANCE, TOLERANCE)
                    .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(f),
                        GoalType.MINIMIZE,
                        new SearchInterval(x[Math.max(0, i - 1)], x[Math.min(steps, i + 1)], x[i])))
        .min(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
        .orElseThrow();
  }
}
