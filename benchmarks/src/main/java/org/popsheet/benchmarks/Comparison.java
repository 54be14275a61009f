package org.popsheet.benchmarks;

import java.util.Locale;

/**
 * One row of the printed table: PopSheet's time for some work beside a peer's, such as JXLS's, and
 * the goal for their ratio.
 */
record Comparison(String workload, double ourSeconds, String peer, double peerSeconds, Goal goal) {
  static final String HEADER =
      "| Work | PopSheet | Peer | Peer's time | Ratio | Goal |\n|---|---|---|---|---|---|";

  /** A bound on the ratio of the two times. */
  record Goal(double factor, boolean faster) {
    static Goal timesFaster(double factor) {
      return new Goal(factor, true);
    }

    static Goal atMostTimesAsLong(double factor) {
      return new Goal(factor, false);
    }
  }

  @Override
  public String toString() {
    double ratio = goal.faster ? peerSeconds / ourSeconds : ourSeconds / peerSeconds;
    boolean met = goal.faster ? ratio >= goal.factor : ratio <= goal.factor;
    return String.format(
        Locale.US,
        "| %s | %s | %s | %s | %.2f× %s | %s %s×: %s |",
        workload,
        time(ourSeconds),
        peer,
        time(peerSeconds),
        ratio,
        goal.faster ? "as fast" : "the time",
        goal.faster ? "at least" : "at most",
        Double.toString(goal.factor).replaceFirst("\\.0$", ""),
        met ? "met" : "missed");
  }

  static String count(int number) {
    return String.format(Locale.US, "%,d", number);
  }

  private static String time(double seconds) {
    if (seconds < 1e-3) {
      return String.format(Locale.US, "%.0f µs", seconds * 1e6);
    }
    return seconds < 1
        ? String.format(Locale.US, "%.1f ms", seconds * 1e3)
        : String.format(Locale.US, "%.2f s", seconds);
  }
}
