package org.popsheet.internal.support.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A least-squares problem whose parameters have bounds, and of which some can be held while the
 * others are fitted.
 */
public final class BoundedResiduals {
  /** Parameters, and their sum of squares, which is infinite outside the model's domain. */
  public static final class Point {
    private final double[] parameters;
    private final double squares;

    private Point(double[] parameters, double squares) {
      this.parameters = parameters;
      this.squares = squares;
    }

    public double[] parameters() {
      return parameters.clone();
    }

    public double squares() {
      return squares;
    }
  }

  /** Ends a descent that is heading for infinity, by when it has all but reached its limit. */
  private static final int MAX_STEPS = 60;

  private final Residuals model;
  private final double[] lower;
  private final double[] upper;

  /** A model with no bounds yet. */
  public BoundedResiduals(Residuals model, int parameters) {
    this.model = model;
    this.lower = new double[parameters];
    this.upper = new double[parameters];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  /** Bounds one parameter, and returns this. */
  public BoundedResiduals within(int index, double from, double to) {
    lower[index] = from;
    upper[index] = to;
    return this;
  }

  /** The nearest value that a parameter may have. */
  double clamp(int index, double value) {
    return Math.max(lower[index], Math.min(upper[index], value));
  }

  /** Descends from a start. A parameter that passes its bound is held there too. */
  public Point descend(double[] start, int... held) {
    double[] point = new double[start.length];
    Arrays.setAll(point, i -> clamp(i, start[i]));
    Holding rest = new Holding(point, held);
    if (rest.free.length == 0) {
      double[] residuals = new double[model.size()];
      rest.evaluate(new double[0], residuals, new double[model.size()][0]);
      double squares = Vectors.dot(residuals, residuals);
      return new Point(point, Double.isNaN(squares) ? Double.POSITIVE_INFINITY : squares);
    }
    LevenbergMarquardt end = LevenbergMarquardt.from(rest, rest.start(), MAX_STEPS);
    double[] reached = rest.all(end.point());
    for (int i : rest.free) {
      if (clamp(i, reached[i]) != reached[i]) {
        point[i] = reached[i];
        return descend(point, IntStream.concat(IntStream.of(held), IntStream.of(i)).toArray());
      }
    }
    return new Point(reached, end.sumOfSquares());
  }

  /** The model as a function of the parameters that are not held, in their order. */
  public Residuals holding(double[] values, int... held) {
    return new Holding(values, held);
  }

  private final class Holding implements Residuals {
    private final double[] values;
    private final int[] free;
    private final double[][] wholeJacobian;

    Holding(double[] values, int[] held) {
      this.values = values;
      this.free =
          IntStream.range(0, values.length)
              .filter(i -> IntStream.of(held).noneMatch(j -> j == i))
              .toArray();
      this.wholeJacobian = new double[model.size()][];
      Arrays.setAll(wholeJacobian, row -> new double[values.length]);
    }

    double[] start() {
      return IntStream.of(free).mapToDouble(i -> values[i]).toArray();
    }

    double[] all(double[] ofFree) {
      double[] all = values.clone();
      for (int k = 0; k < free.length; k++) {
        all[free[k]] = ofFree[k];
      }
      return all;
    }

    @Override
    public int size() {
      return model.size();
    }

    @Override
    public void evaluate(double[] parameters, double[] residuals, double[][] jacobian) {
      model.evaluate(all(parameters), residuals, wholeJacobian);
      for (int row = 0; row < residuals.length; row++) {
        for (int k = 0; k < free.length; k++) {
          jacobian[row][k] = wholeJacobian[row][free[k]];
        }
      }
    }
  }
}
