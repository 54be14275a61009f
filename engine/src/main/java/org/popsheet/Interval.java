package org.popsheet;

/**
 * The 95% confidence interval of an estimate. The data may fix one end and leave the other open, so
 * each is asked for by itself, and an open one throws {@link DomainException}.
 */
public interface Interval {
  /** Returns the lower end. */
  double low();

  /** Returns the upper end. */
  double high();
}
