package org.popsheet.internal.spreadsheet.ranges;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells from a life table's numbers what its {@code mx} and {@code sx} hold. An ecologist's mx is
 * fecundity and a demographer's the death rate; sx is the survivors in some books, and in others
 * the survival from one age to the next. Each array has a number for each row, or NaN.
 */
public final class AmbiguousHeadings {
  /** What the numbers show. */
  public enum Meaning {
    /** mx is fecundity; sx is the survivors. */
    USUAL,
    /** mx is the death rate; sx is the survival from one age to the next. */
    OTHER,
    UNSETTLED
  }

  /** Published rates are rounded, and often smoothed. */
  private static final double TOLERANCE = 0.05;

  /** Half of the last digit of a chance that is printed with two decimals. */
  private static final double ROUNDED_CHANCE = 0.005;

  /** With fewer intervals, fecundity could match the death rates by chance. */
  private static final int MIN_INTERVALS = 3;

  /** The first class and the last few have conventions of their own, so not all need agree. */
  private static final double MOST_ROWS = 0.75;

  private static final double PER_THOUSAND = 1000;
  private static final int MAX_DECIMALS = 8;

  private AmbiguousHeadings() {}

  /** Whether mx is fecundity, or the death rate that the survivors imply. */
  public static Meaning ofMx(double[] ages, double[] survivors, double[] mx) {
    int[] rows = intervals(survivors, mx);
    double rounding = lastDigit(survivors);
    int possible = 0;
    int close = 0;
    int closePerThousand = 0;
    boolean zeroWhereSomeDie = false;
    int withDeaths = 0;
    for (int i : rows) {
      double deaths = survivors[i] - survivors[i + 1];
      double width = ages[i + 1] - ages[i];
      if (deaths > 0 && survivors[i + 1] > 0) {
        withDeaths++;
        zeroWhereSomeDie |= mx[i] == 0 && deaths / survivors[i] > ROUNDED_CHANCE * width;
        // The rate is least if all die at the end of the class, and greatest if at its start.
        boolean within =
            mx[i] * width >= deaths / survivors[i] * (1 - TOLERANCE)
                && mx[i] * width <= deaths / survivors[i + 1] * (1 + TOLERANCE);
        // Only where few of many die does the rounding of the survivors blur the deaths.
        double blur = rounding / survivors[i] < ROUNDED_CHANCE ? rounding / deaths : 0;
        boolean isClose = isRate(mx[i] * width, survivors[i], survivors[i + 1], blur);
        possible += within || isClose ? 1 : 0;
        close += isClose ? 1 : 0;
        closePerThousand +=
            isRate(mx[i] * width / PER_THOUSAND, survivors[i], survivors[i + 1], blur) ? 1 : 0;
      }
    }
    if (withDeaths >= MIN_INTERVALS
        && Math.max(close, closePerThousand) >= MOST_ROWS * withDeaths
        && !zeroWhereSomeDie) {
      return Meaning.OTHER;
    }
    return zeroWhereSomeDie || 2 * possible <= withDeaths ? Meaning.USUAL : Meaning.UNSETTLED;
  }

  /** Whether sx is the survivors or the survival to the next age, beside l(x) or counts. */
  public static Meaning ofSx(double[] sx, double[] survivors) {
    int[] rows = intervals(survivors, sx);
    if (rows.length == 0 || Arrays.stream(sx).anyMatch(value -> value > 1)) {
      return Meaning.USUAL;
    }
    double cohort = Math.max(1, survivors[rows[0]]);
    if (Arrays.stream(rows).allMatch(i -> isChance(sx[i], survivors[i] / cohort))) {
      return Meaning.USUAL;
    }
    long steps =
        Arrays.stream(rows).filter(i -> isChance(sx[i], survivors[i + 1] / survivors[i])).count();
    return steps >= MOST_ROWS * rows.length ? Meaning.OTHER : Meaning.UNSETTLED;
  }

  /** The same, in a table that has no other column of survivors. */
  public static Meaning ofSx(double[] sx) {
    double[] given = Arrays.stream(sx).filter(value -> !Double.isNaN(value)).toArray();
    if (given.length == 0
        || given[0] == 1
        || given[0] == 0
        || Arrays.stream(given).anyMatch(value -> value > 1 || value < 0)) {
      return Meaning.USUAL;
    }
    boolean rises = IntStream.range(1, given.length).anyMatch(i -> given[i] > given[i - 1]);
    return rises ? Meaning.OTHER : Meaning.UNSETTLED;
  }

  /** The rows that have a value, someone alive, and survivors in the next row to compare with. */
  private static int[] intervals(double[] survivors, double[] values) {
    return IntStream.range(0, survivors.length - 1)
        .filter(i -> survivors[i] > 0 && survivors[i + 1] >= 0 && !Double.isNaN(values[i]))
        .toArray();
  }

  /** Whether a rate lies between that of deaths spread evenly and that of a constant hazard. */
  private static boolean isRate(double rate, double before, double after, double blur) {
    return rate >= 2 * (before - after) / (before + after) * (1 - TOLERANCE - blur)
        && rate <= Math.log(before / after) * (1 + TOLERANCE + blur);
  }

  private static boolean isChance(double given, double expected) {
    return Math.abs(given - expected) <= ROUNDED_CHANCE + TOLERANCE * expected;
  }

  /** The place of the last digit to which the values are given, such as 0.01. */
  private static double lastDigit(double[] values) {
    for (int decimals = 0; decimals < MAX_DECIMALS; decimals++) {
      double scale = Math.pow(10, decimals);
      if (Arrays.stream(values)
          .noneMatch(value -> Math.abs(value * scale - Math.rint(value * scale)) > 1e-6)) {
        return 1 / scale;
      }
    }
    return 0;
  }
}
