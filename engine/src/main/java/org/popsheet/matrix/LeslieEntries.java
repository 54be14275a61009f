package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.MAX_STAGES;
import static org.popsheet.matrix.ProjectionMatrix.TEXTS;

import java.util.Arrays;
import org.popsheet.census.Timing;
import org.popsheet.lifetable.LifeTable;

/** The entries of a life table's Leslie matrix. */
final class LeslieEntries {
  /** Ages such as 0.1, 0.2, 0.3 are even only to within rounding. */
  private static final double SPACING_TOLERANCE = 1e-9;

  private LeslieEntries() {}

  static double[][] entries(LifeTable table, Timing timing) {
    checkAges(table.ages());
    double[] b = Arrays.copyOf(table.fecundity(), table.ages().length + 1);
    if (b[0] != 0) {
      throw TEXTS.refusal("leslieNewborn", b[0]);
    }
    double[] g = table.ageSurvival();
    int first = timing == Timing.PRE ? 1 : 0;
    int classes = (int) Arrays.stream(table.survivorship()).filter(l -> l > 0).count() - first;
    if (classes < 1) {
      throw TEXTS.refusal("leslieEmpty");
    } else if (classes > MAX_STAGES) {
      throw TEXTS.refusal("size", classes, MAX_STAGES);
    }
    double[][] a = new double[classes][classes];
    for (int j = 0; j < classes; j++) {
      a[0][j] = g[timing == Timing.PRE ? 0 : j] * b[j + 1];
      if (j + 1 < classes) {
        a[j + 1][j] = g[first + j];
      }
    }
    return a;
  }

  private static void checkAges(double[] ages) {
    if (ages[0] != 0) {
      throw TEXTS.refusal("leslieStart", ages[0]);
    }
    for (int i = 2; i < ages.length; i++) {
      if (Math.abs(ages[i] - i * ages[1]) > SPACING_TOLERANCE * ages[i]) {
        throw TEXTS.refusal("leslieUneven", ages[i], ages[i - 1], ages[1]);
      }
    }
  }
}
