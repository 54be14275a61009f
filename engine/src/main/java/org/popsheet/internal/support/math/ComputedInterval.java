package org.popsheet.internal.support.math;

import java.util.function.IntToDoubleFunction;
import org.popsheet.Interval;

/**
 * An interval whose ends are worked out when they are asked for.
 *
 * @param end gives the lower end for the side −1, and the upper for 1
 */
public record ComputedInterval(IntToDoubleFunction end) implements Interval {
  @Override
  public double low() {
    return Check.result(end.applyAsDouble(-1));
  }

  @Override
  public double high() {
    return Check.result(end.applyAsDouble(1));
  }
}
