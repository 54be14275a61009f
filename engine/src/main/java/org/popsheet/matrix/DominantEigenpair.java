package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.TEXTS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The dominant eigenvalue and right eigenvector of any matrix, from its irreducible blocks. */
final class DominantEigenpair {
  /** Two blocks whose roots differ by less may differ only by the rounding of their entries. */
  private static final double TIE = 1e-11;

  /** The relative error in any stage of Aw = λw above which the vector is refused. */
  private static final double MAX_RESIDUAL = 1e-9;

  private final double[][] a;
  final List<int[]> blocks;
  final List<PerronIteration> blockEigenpairs;
  final double lambda;

  /** The position of the block that has λ. */
  final int dominantBlock;

  DominantEigenpair(double[][] a) {
    this.a = a;
    blocks = LifeCycleGraph.irreducible(a);
    blockEigenpairs =
        blocks.stream()
            .map(block -> new PerronIteration(LifeCycleGraph.submatrix(a, block)))
            .toList();
    int best = 0;
    for (int k = 1; k < blockEigenpairs.size(); k++) {
      best = blockEigenpairs.get(k).root > blockEigenpairs.get(best).root ? k : best;
    }
    dominantBlock = best;
    lambda = blockEigenpairs.get(best).root;
  }

  boolean isRepeated() {
    return blockEigenpairs.stream().filter(part -> part.root >= lambda * (1 - TIE)).count() > 1;
  }

  /** The logarithms of the eigenvector: −∞ for a stage that the leading block never reaches. */
  double[] logVector() {
    if (isRepeated()) {
      throw TEXTS.refusal(lambda == 0 ? "nilpotent" : "repeated", lambda);
    }
    double[] logs = new double[a.length];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    for (int k = dominantBlock; k < blocks.size(); k++) {
      int[] block = blocks.get(k);
      double[] own =
          k == dominantBlock
              ? blockEigenpairs.get(k).logVector
              : downstreamLogVector(block, blockEigenpairs.get(k), logs);
      for (int i = 0; i < block.length; i++) {
        logs[block[i]] = own[i];
      }
    }
    for (int i = 0; i < a.length && lambda > 0; i++) {
      double residual = logInflow(i, logs) - Math.log(lambda) - logs[i];
      if (logs[i] != Double.NEGATIVE_INFINITY && !(Math.abs(residual) < MAX_RESIDUAL)) {
        throw TEXTS.refusal("inaccurate");
      }
    }
    return logs;
  }

  /** Solves λw = Aw in a block that earlier blocks feed. */
  private double[] downstreamLogVector(int[] block, PerronIteration part, double[] earlier) {
    double[] logs = new double[block.length];
    Arrays.setAll(logs, i -> logInflow(block[i], earlier) - part.logVector[i]);
    double scale = logSum(logs);
    if (scale != Double.NEGATIVE_INFINITY) {
      double[] x = part.solve(lambda, Arrays.stream(logs).map(v -> Math.exp(v - scale)).toArray());
      Arrays.setAll(logs, i -> Math.log(x[i]) + scale - Math.log(lambda) + part.logVector[i]);
    }
    return logs;
  }

  private double logInflow(int stage, double[] logs) {
    return logSum(
        IntStream.range(0, a.length)
            .filter(j -> a[stage][j] > 0)
            .mapToDouble(j -> Math.log(a[stage][j]) + logs[j])
            .toArray());
  }

  /** ln Σ e^x. */
  static double logSum(double[] logs) {
    double largest = Arrays.stream(logs).max().orElse(Double.NEGATIVE_INFINITY);
    return largest == Double.NEGATIVE_INFINITY
        ? largest
        : largest + Math.log(Arrays.stream(logs).map(x -> Math.exp(x - largest)).sum());
  }
}
