package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.TEXTS;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.popsheet.internal.support.math.Exponents;

/**
 * Finds |λ₂|/λ₁, the size of the second eigenvalue relative to the dominant one. It is the
 * reciprocal of the damping ratio.
 */
final class SubdominantRatio {
  /** A ratio below this cannot be told from 0. */
  private static final double MIN_RATIO = 1e-9;

  /** Two attempts that agree this well make the second choice of units needless. */
  private static final double SETTLED_DOUBT = 1e-11;

  /** Two attempts that differ by a larger share give no answer. */
  private static final double MAX_DOUBT = 1e-6;

  /** A doubtful ratio below this is reported as 0: rounding scatters a repeated zero root. */
  private static final double DOUBTFUL_ZERO = 1e-4;

  /** Two sound decompositions are needed, and some attempts fail. */
  private static final int MAX_ATTEMPTS = 5;

  /** The relative change to the entries, which reaches only their last two digits. */
  private static final double PERTURBATION = 1e-14;

  /** A decomposition is unsound if the second eigenvector leaves a larger relative residual. */
  private static final double MAX_RESIDUAL = 1e-9;

  /** It is also unsound if its largest eigenvalue, known to be 1, is further off than this. */
  private static final double MAX_LEADING_ERROR = 1e-7;

  private SubdominantRatio() {}

  static double ratio(double[][] a, DominantEigenpair dominant) {
    if (a.length == 1 || dominant.lambda == 0) {
      throw TEXTS.refusal("noSecond");
    }
    double[][] block = LifeCycleGraph.submatrix(a, dominant.blocks.get(dominant.dominantBlock));
    if (dominant.isRepeated() || LifeCycleGraph.isPeriodic(block)) {
      return 1;
    }
    double others =
        IntStream.range(0, dominant.blockEigenpairs.size())
            .filter(k -> k != dominant.dominantBlock)
            .mapToDouble(k -> dominant.blockEigenpairs.get(k).root / dominant.lambda)
            .max()
            .orElse(0);
    double own =
        block.length == 1
            ? 0
            : withinBlock(block, dominant.blockEigenpairs.get(dominant.dominantBlock), others);
    if (own < MIN_RATIO && others == 0) {
      throw TEXTS.refusal("noSecond");
    }
    return Math.min(1, Math.max(own, others));
  }

  /**
   * A small residual does not make an ill-conditioned eigenvalue accurate, so the answer must also
   * survive a change in the last digits of the entries, unless another block's root is above it
   * anyway. The condition depends on the stages' units, for which two choices are tried.
   */
  private static double withinBlock(double[][] block, PerronIteration right, double others) {
    double best = Double.NaN;
    double doubt = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < 2 && doubt > SETTLED_DOUBT; choice++) {
      double[] units =
          choice == 0 ? MatrixBalancing.byVectors(block, right) : MatrixBalancing.byNorms(block);
      double[] tries =
          IntStream.range(0, MAX_ATTEMPTS)
              .mapToDouble(attempt -> secondModulus(perturbed(block, units, right.root, attempt)))
              .filter(Double::isFinite)
              .limit(2)
              .toArray();
      if (tries.length == 2 && Math.max(tries[0], tries[1]) < Math.max(MIN_RATIO, others / 2)) {
        return 0;
      } else if (tries.length == 2 && Math.abs(tries[1] / tries[0] - 1) < doubt) {
        best = tries[0];
        doubt = Math.abs(tries[1] / tries[0] - 1);
      }
    }
    if (doubt > MAX_DOUBT) {
      throw TEXTS.refusal(best < DOUBTFUL_ZERO ? "noSecond" : "secondInaccurate");
    }
    return best;
  }

  /**
   * The matrix in other units and over λ; after the first attempt, with its last digits changed.
   */
  private static RealMatrix perturbed(double[][] a, double[] logUnits, double lambda, int attempt) {
    Random noise = new Random(attempt);
    double[][] b = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        double change = attempt == 0 ? 0 : PERTURBATION * (noise.nextDouble() - 0.5);
        b[i][j] = Exponents.times(a[i][j], logUnits[j] - logUnits[i]) / lambda * (1 + change);
      }
    }
    return MatrixUtils.createRealMatrix(b);
  }

  /** The second largest modulus, or NaN if the decomposition fails or leaves a residual. */
  private static double secondModulus(RealMatrix b) {
    EigenDecomposition eigen;
    try {
      eigen = new EigenDecomposition(b);
    } catch (MathIllegalStateException | MathArithmeticException e) {
      return Double.NaN;
    }
    double[] real = eigen.getRealEigenvalues();
    double[] imaginary = eigen.getImagEigenvalues();
    Integer[] order =
        IntStream.range(0, real.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.hypot(real[k], imaginary[k])))
            .toArray(Integer[]::new);
    int k = order[1];
    RealMatrix vectors = eigen.getV();
    // A complex pair has the real and the imaginary part of its vector in adjacent columns.
    int partner = k + (int) Math.signum(imaginary[k]);
    double size = vectors.getColumnVector(k).getNorm() + vectors.getColumnVector(partner).getNorm();
    double residual =
        b.operate(vectors.getColumnVector(k))
            .subtract(vectors.getColumnVector(k).mapMultiply(real[k]))
            .add(vectors.getColumnVector(partner).mapMultiply(imaginary[k]))
            .getNorm();
    boolean sound =
        residual <= MAX_RESIDUAL * size
            && Math.abs(Math.hypot(real[order[0]], imaginary[order[0]]) - 1) < MAX_LEADING_ERROR;
    return sound ? Math.hypot(real[k], imaginary[k]) : Double.NaN;
  }
}
