package org.popsheet.abundance;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.popsheet.DomainException;
import org.popsheet.internal.support.text.Texts;

/**
 * A closed population from k removal passes of equal effort, by Carle and Strub's (1978) weighted
 * likelihood with α = β = 1. With T the total catch and X = Σ(k − i)Cᵢ, N is the least whole number
 * from T for which (N + 1)/(N − T + 1) × Π(kN − X − T + i)/(kN − X + 1 + i) ≤ 1, i running from 1
 * to k. Immutable.
 */
public final class CarleStrub {
  private static final Texts TEXTS = Texts.of(CarleStrub.class, "errors");

  /** The work grows as the square of the passes. Field studies make fewer than ten. */
  private static final int MAX_PASSES = 1000;

  private final int passes;
  private final BigInteger total;
  private final BigInteger weighted;
  private final BigInteger size;

  private CarleStrub(double[] catches) {
    passes = catches.length;
    BigInteger sum = ZERO;
    BigInteger sumOfEarlier = ZERO;
    for (double caught : catches) {
      sumOfEarlier = sumOfEarlier.add(sum);
      sum = sum.add(BigInteger.valueOf((long) caught));
    }
    if (sum.signum() == 0) {
      throw TEXTS.refusal("noCatch");
    }
    total = sum;
    weighted = sumOfEarlier;
    size = mostLikelySize();
  }

  /**
   * Estimates the size.
   *
   * @param catches the whole number removed in each of 2 to 1000 passes, in order
   * @return the estimate
   * @throws DomainException if the catches are not as said, or are all 0
   */
  public static CarleStrub of(double... catches) {
    if (catches.length < 2 || catches.length > MAX_PASSES) {
      throw TEXTS.refusal("passes", catches.length, MAX_PASSES);
    }
    return new CarleStrub(RepeatedSamples.counts("catches", catches));
  }

  /** Returns N, the size before the first pass. */
  public double size() {
    return size.doubleValue();
  }

  /** Returns p = T/(kN − X), the chance that one pass catches a given animal. */
  public double captureProbability() {
    return total.doubleValue() / exposures(size).doubleValue();
  }

  /** The likelihood rises to one peak, which doubling brackets and bisection finds. */
  private BigInteger mostLikelySize() {
    BigInteger low = total;
    BigInteger high = total;
    while (risesAfter(high)) {
      low = high.add(ONE);
      high = high.shiftLeft(1);
    }
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (risesAfter(middle)) {
        low = middle.add(ONE);
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** In whole numbers, since near the peak the ratio differs from 1 by less than its rounding. */
  private boolean risesAfter(BigInteger n) {
    BigInteger above = n.add(ONE);
    BigInteger below = above.subtract(total);
    for (int i = 1; i <= passes; i++) {
      BigInteger term = exposures(n).add(BigInteger.valueOf(i));
      above = above.multiply(term.subtract(total));
      below = below.multiply(term.add(ONE));
    }
    return above.compareTo(below) > 0;
  }

  /** kN − X: the animals present, summed over the passes. */
  private BigInteger exposures(BigInteger n) {
    return n.multiply(BigInteger.valueOf(passes)).subtract(weighted);
  }
}
