package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.TEXTS;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;

/**
 * A life cycle's growth for each generation, from its projection matrix parted into survival U and
 * fertility F (Caswell 2001). Immutable.
 */
public final class NextGeneration {
  /** A U whose λ is this near to 1 keeps some individuals alive for ever, as far as can be told. */
  private static final double IMMORTAL = 1e-12;

  /** Published survivals are rounded, so that a column may sum to a little more than 1. */
  private static final double MAX_SURVIVAL = 1.02;

  /** Nearer to λ = 1, ln R0/ln λ is the ratio of two roundings, and its limit is used. */
  private static final double STATIONARY = 1e-7;

  private final RealMatrix survival;
  private final RealMatrix fertility;

  private NextGeneration(ProjectionMatrix survival, ProjectionMatrix fertility) {
    ProjectionMatrix.requireSameSize(survival, fertility);
    this.survival = MatrixUtils.createRealMatrix(survival.toArray());
    this.fertility = MatrixUtils.createRealMatrix(fertility.toArray());
    for (int j = 0; j < survival.stages(); j++) {
      double sum = Arrays.stream(this.survival.getColumn(j)).sum();
      if (sum > MAX_SURVIVAL) {
        throw TEXTS.refusal("survivalAboveOne", j + 1, sum);
      }
    }
    if (survival.lambda() > 1 - IMMORTAL) {
      throw TEXTS.refusal("immortal");
    }
  }

  /**
   * Makes the life cycle.
   *
   * @param survival the chances of staying or moving on, by which everyone dies in the end
   * @param fertility the offspring of each stage, in a matrix of the same size
   * @return the life cycle
   * @throws DomainException if the matrices are not as said
   */
  public static NextGeneration of(ProjectionMatrix survival, ProjectionMatrix fertility) {
    return new NextGeneration(survival, fertility);
  }

  /** Returns R0, the dominant eigenvalue of F(I − U)⁻¹. */
  public double netReproductiveRate() {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(survival.getRowDimension());
    RealMatrix timeSpent =
        new LUDecomposition(identity.subtract(survival), 0).getSolver().getInverse();
    double[][] offspring = fertility.multiply(timeSpent).getData();
    for (double[] row : offspring) {
      Arrays.setAll(row, j -> Math.max(0, Check.result(row[j]))); // Rounding may go below 0.
    }
    return ProjectionMatrix.of(offspring).lambda();
  }

  /** Returns ln R0/ln λ, the time in which the population grows by R0, with λ that of U + F. */
  public double generationTime() {
    double r0 = netReproductiveRate();
    if (r0 == 0) {
      throw TEXTS.refusal("barren");
    }
    ProjectionMatrix whole = ProjectionMatrix.of(survival.add(fertility).getData());
    if (Math.abs(whole.lambda() - 1) > STATIONARY) {
      return Check.result(Math.log(r0) / Math.log(whole.lambda()));
    }
    // R0 is in proportion to F, so the limit is 1 over the elasticity of λ to all of F.
    RealMatrix sensitivity = MatrixUtils.createRealMatrix(whole.sensitivity());
    return Check.result(whole.lambda() / sensitivity.transpose().multiply(fertility).getTrace());
  }
}
