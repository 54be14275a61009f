package org.popsheet.matrix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popsheet.DomainException;
import org.popsheet.census.Timing;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.lifetable.LifeTable;

/**
 * A square matrix A with no negative entry, which projects a population by n′ = An: column j says
 * what stage j contributes to each stage in one step. It may be periodic or reducible. Immutable
 * and safe for threads; the eigen-analysis is done once, when first needed.
 *
 * <p>Where λ is a repeated root, the methods that need its vectors throw {@link DomainException}.
 */
public final class ProjectionMatrix {
  static final int MAX_STAGES = 200;
  private static final int MAX_STEPS = 1_000_000;
  static final Texts TEXTS = Texts.of(ProjectionMatrix.class, "errors");

  private final double[][] a;
  private @Nullable DominantEigenpair dominant;
  private double @Nullable [] logRight;
  private double @Nullable [] logLeft;
  private double damping;

  private ProjectionMatrix(double[][] a) {
    this.a = a;
  }

  /**
   * Makes a matrix.
   *
   * @param rows from 1 to 200 rows, each with as many entries as there are rows
   * @return the matrix, which keeps a copy of the rows
   * @throws DomainException if it is not square, is too large, or has a negative entry
   */
  public static ProjectionMatrix of(double[]... rows) {
    if (rows.length < 1 || rows.length > MAX_STAGES) {
      throw TEXTS.refusal("size", rows.length, MAX_STAGES);
    }
    double[][] a = copy(rows);
    for (int i = 0; i < a.length; i++) {
      if (a[i].length != a.length) {
        throw TEXTS.refusal("notSquare", a.length, a[i].length);
      }
      for (int j = 0; j < a.length; j++) {
        if (!(Check.finite("matrix", a[i][j]) >= 0)) {
          throw TEXTS.refusal("negative", i + 1, j + 1, a[i][j]);
        }
      }
    }
    return new ProjectionMatrix(a);
  }

  /**
   * Makes the Leslie matrix of a life table, whose step is one age class. Counted after breeding,
   * it has a class for each age with survivors, F = g(x)b(next) and P = g(x). Counted before, it
   * has no class for age 0, and F = g(0)b(x).
   *
   * @param table with even ages from 0, and no fecundity at age 0
   * @param timing when the population is counted
   * @return the matrix
   * @throws DomainException if the table is not as said, or gives no class or more than 200
   */
  public static ProjectionMatrix leslie(LifeTable table, Timing timing) {
    return of(LeslieEntries.entries(table, timing));
  }

  /** Returns the number of stages. */
  public int stages() {
    return a.length;
  }

  /** Returns a copy of the entries, row by row. */
  public double[][] toArray() {
    return copy(a);
  }

  /** Returns λ, the dominant eigenvalue: the factor by which the population comes to grow. */
  public double lambda() {
    return dominant().lambda;
  }

  /** Returns the right eigenvector w of λ, which sums to 1. */
  public double[] stableStage() {
    double[] w = logRight();
    double total = DominantEigenpair.logSum(w);
    return Arrays.stream(w).map(log -> Math.exp(log - total)).toArray();
  }

  /** Returns the left eigenvector v of λ, which starts with 1. */
  public double[] reproductiveValue() {
    double[] v = logLeft();
    if (v[0] == Double.NEGATIVE_INFINITY) {
      throw TEXTS.refusal("firstWorthless");
    }
    return Arrays.stream(v).map(log -> Check.result(Math.exp(log - v[0]))).toArray();
  }

  /** Returns ∂λ/∂aᵢⱼ = vᵢwⱼ/⟨v,w⟩ for every entry, also those that are 0. */
  public double[][] sensitivity() {
    return sensitivities(false);
  }

  /** Returns the sensitivities times aᵢⱼ/λ, which sum to 1. */
  public double[][] elasticity() {
    if (lambda() == 0) {
      throw TEXTS.refusal("nilpotent");
    }
    return sensitivities(true);
  }

  /**
   * Returns each entry's share of the difference in λ from a control: the difference of the
   * matrices times the sensitivity of their mean, as in a life table response experiment.
   */
  public double[][] contributionsAgainst(ProjectionMatrix control) {
    requireSameSize(this, control);
    double[][] mean = copy(a);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        mean[i][j] = a[i][j] / 2 + control.a[i][j] / 2;
      }
    }
    double[][] shares = new ProjectionMatrix(mean).sensitivity();
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        shares[i][j] = Check.result(shares[i][j] * (a[i][j] - control.a[i][j])) + 0.0;
      }
    }
    return shares;
  }

  static void requireSameSize(ProjectionMatrix first, ProjectionMatrix second) {
    if (first.stages() != second.stages()) {
      throw TEXTS.refusal("sizes", first.stages(), second.stages());
    }
  }

  /** Returns λ₁/|λ₂|, which is 1 for a periodic matrix; it throws if λ₂ is 0 or there is none. */
  public synchronized double dampingRatio() {
    if (damping == 0) {
      damping = Check.result(1 / SubdominantRatio.ratio(a, dominant()));
    }
    return damping;
  }

  /**
   * Projects a population.
   *
   * @param start the number in each stage
   * @param steps from 0 to 1,000,000
   * @return the number in each stage after those steps
   */
  public double[] project(double[] start, int steps) {
    if (start.length != a.length) {
      throw TEXTS.refusal("startLength", start.length, a.length);
    } else if (steps < 0 || steps > MAX_STEPS) {
      throw TEXTS.refusal("steps", steps, MAX_STEPS);
    }
    Arrays.stream(start).forEach(number -> Check.nonNegative("start", number));
    return MatrixPowers.apply(a, start, steps);
  }

  private double[][] sensitivities(boolean relative) {
    double[] v = logLeft();
    double[] w = logRight();
    double[] products = new double[a.length];
    Arrays.setAll(products, i -> v[i] + w[i]);
    double divisor = DominantEigenpair.logSum(products) + (relative ? Math.log(lambda()) : 0);
    double[][] result = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        result[i][j] = Check.result(Exponents.times(relative ? a[i][j] : 1, v[i] + w[j] - divisor));
      }
    }
    return result;
  }

  private synchronized DominantEigenpair dominant() {
    if (dominant == null) {
      dominant = new DominantEigenpair(a);
    }
    return dominant;
  }

  private synchronized double[] logRight() {
    if (logRight == null) {
      logRight = dominant().logVector();
    }
    return logRight;
  }

  private synchronized double[] logLeft() {
    if (logLeft == null) {
      logLeft = new DominantEigenpair(LifeCycleGraph.transpose(a)).logVector();
    }
    return logLeft;
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
