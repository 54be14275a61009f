package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The dominant eigenvalue and right eigenvector of any matrix, from its irreducible blocks. */
final class DominantEigenpair {
  /** Two blocks whose roots differ by less may differ only by the rounding of their entries. */
  private static final double TIE = 1e-11;

  private final double[][] a;
  final List<int[]> blocks;
  final List<PerronIteration> parts;
  final double lambda;

  /** The position of the block that has λ. */
  final int leader;

  DominantEigenpair(double[][] a) {
    this.a = a;
    blocks = LifeCycleGraph.irreducible(a);
    parts =
        blocks.stream().map(block -> new PerronIteration(LifeCycleGraph.part(a, block))).toList();
    int best = 0;
    for (int k = 1; k < parts.size(); k++) {
      best = parts.get(k).root > parts.get(best).root ? k : best;
    }
    leader = best;
    lambda = parts.get(best).root;
  }

  boolean isRepeated() {
    return parts.stream().filter(part -> part.root >= lambda * (1 - TIE)).count() > 1;
  }

  /** The logarithms of the eigenvector: −∞ for a stage that the leading block never reaches. */
  double[] logVector() {
    if (isRepeated()) {
      throw refusal(lambda == 0 ? "nilpotent" : "repeated", lambda);
    }
    double[] logs = new double[a.length];
    Arrays.fill(logs, Double.NEGATIVE_INFINITY);
    for (int k = leader; k < blocks.size(); k++) {
      int[] block = blocks.get(k);
      double[] own = k == leader ? parts.get(k).logVector : fed(block, parts.get(k), logs);
      for (int i = 0; i < block.length; i++) {
        logs[block[i]] = own[i];
      }
    }
    for (int i = 0; i < a.length && lambda > 0; i++) {
      double residual = logInflow(i, logs) - Math.log(lambda) - logs[i];
      if (logs[i] != Double.NEGATIVE_INFINITY && !(Math.abs(residual) < 1e-9)) {
        throw refusal("inaccurate");
      }
    }
    return logs;
  }

  /** Solves λw = Aw in a block that earlier blocks feed. */
  private double[] fed(int[] block, PerronIteration part, double[] earlier) {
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
