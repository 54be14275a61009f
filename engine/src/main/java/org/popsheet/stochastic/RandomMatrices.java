package org.popsheet.stochastic;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;

/**
 * A staged population in a varying environment: each year takes one of several projection matrices,
 * with equal chance and whatever the year before took. Immutable. A method throws {@link
 * DomainException} where its question has no answer.
 */
public final class RandomMatrices {
  private static final Texts TEXTS = Texts.of(RandomMatrices.class, "errors");

  private final double[][][] matrices;
  private final int stages;

  private RandomMatrices(double[][][] given) {
    stages = given.length == 0 ? 0 : given[0].length;
    if (stages == 0) {
      throw TEXTS.refusal("shapes");
    }
    matrices = new double[given.length][][];
    for (int m = 0; m < given.length; m++) {
      if (given[m].length != stages) {
        throw TEXTS.refusal("shapes");
      }
      matrices[m] = new double[stages][];
      for (int i = 0; i < stages; i++) {
        matrices[m][i] = checkedRow(given[m][i].clone(), m, i);
      }
    }
  }

  /** Returns the process with these square matrices of one size, whose entries are 0 or more. */
  public static RandomMatrices of(double[][]... matrices) {
    return new RandomMatrices(matrices);
  }

  /** Returns the number of stages. */
  public int stages() {
    return stages;
  }

  /** Returns the simulation of the total of the stages, from a number ≥ 0 in each. */
  public Simulation from(double... start) {
    if (start.length != stages) {
      throw TEXTS.refusal("startLength", start.length, stages);
    }
    double[] first = start.clone();
    double total = 0;
    for (double size : first) {
      total += Check.nonNegative("start", size);
    }
    return new Simulation(
        Check.result(total),
        (double) stages * stages,
        random -> {
          StageVector sizes = new StageVector(first);
          return () -> sizes.project(matrices[random.nextIndex(matrices.length)]);
        });
  }

  /**
   * Returns ln λs, the long-run mean growth of ln N in a year, to within 0.001. It is simulated,
   * from a fixed seed.
   */
  public double stochasticGrowthRate() {
    return new LongRunGrowth(matrices).estimate();
  }

  private double[] checkedRow(double[] row, int matrix, int position) {
    if (row.length != stages) {
      throw TEXTS.refusal("shapes");
    }
    for (int j = 0; j < stages; j++) {
      if (Check.finite("matrices", row[j]) < 0) {
        throw TEXTS.refusal("negativeEntry", matrix + 1, position + 1, j + 1, row[j]);
      }
    }
    return row;
  }
}
