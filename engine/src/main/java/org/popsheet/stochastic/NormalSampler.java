package org.popsheet.stochastic;

/**
 * Standard normal numbers by the ziggurat method (Marsaglia and Tsang 2000, as arranged by Doornik
 * 2005). The density is covered by layers of equal area, and nearly every draw falls where its
 * layer lies wholly under the curve, so that it needs no logarithm.
 */
final class NormalSampler {
  private static final int LAYERS = 128;

  /** Where the tail starts, and the area of each layer: the published values for 128 layers. */
  private static final double TAIL = 3.442619855899;

  private static final double AREA = 9.91256303526217e-3;

  /** The half-width of each layer, from the bottom up. The bottom one stands for the tail too. */
  private static final double[] WIDTH = widths();

  private NormalSampler() {}

  static double next(RandomStream random) {
    while (true) {
      long bits = random.nextBits();
      int layer = (int) (bits & (LAYERS - 1));
      double x = (2 * RandomStream.uniform(bits) - 1) * WIDTH[layer];
      if (Math.abs(x) < WIDTH[layer + 1]) {
        return x;
      } else if (layer == 0) {
        return Math.copySign(tail(random), x);
      }
      double bottom = density(WIDTH[layer]);
      if (bottom + random.nextUniform() * (density(WIDTH[layer + 1]) - bottom) < density(x)) {
        return x;
      }
    }
  }

  private static double tail(RandomStream random) {
    while (true) {
      double beyond = -StrictMath.log(random.nextUniform()) / TAIL;
      if (-2 * StrictMath.log(random.nextUniform()) > beyond * beyond) {
        return TAIL + beyond;
      }
    }
  }

  private static double[] widths() {
    double[] widths = new double[LAYERS + 1];
    widths[0] = AREA / density(TAIL);
    widths[1] = TAIL;
    for (int i = 2; i < LAYERS; i++) {
      widths[i] = Math.sqrt(-2 * StrictMath.log(AREA / widths[i - 1] + density(widths[i - 1])));
    }
    return widths;
  }

  private static double density(double x) {
    return StrictMath.exp(-0.5 * x * x);
  }
}
