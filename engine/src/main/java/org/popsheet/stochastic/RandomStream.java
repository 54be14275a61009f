package org.popsheet.stochastic;

/**
 * The random numbers of one run: SplitMix64 (Steele, Lea and Flood 2014), with a state that starts
 * at mix(mix(seed + γ) + γ·(run + 1)). Since each run has its own stream, more runs or more years
 * change no earlier number. For one thread.
 *
 * <p>The generators of the JDK and of Commons Math are not used, since neither promises the same
 * normal, Poisson or binomial numbers in a later version.
 */
final class RandomStream {
  /** γ: 2⁶⁴ divided by the golden ratio, made odd. */
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  RandomStream(long seed, int run) {
    state = mix(mix(seed + GAMMA) + GAMMA * (run + 1L));
  }

  long nextBits() {
    state += GAMMA;
    return mix(state);
  }

  /** Strictly between 0 and 1. */
  double nextUniform() {
    return uniform(nextBits());
  }

  /** From 0 to {@code count} − 1, with equal chance. */
  int nextIndex(int count) {
    return (int) (nextUniform() * count);
  }

  /** The middle of one of 2⁵² equal parts of the unit interval, chosen by the high bits. */
  static double uniform(long bits) {
    return ((bits >>> 12) + 0.5) * 0x1p-52;
  }

  /** Stafford's variant 13 of the MurmurHash3 finalizer. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
