package org.popsheet.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.popsheet.DomainException;

class ProjectionMatrixTest {
  private static final Percentage CLOSE = withinPercentage(1e-8);

  @Test
  void aLifeCycleOf200AgesWithOneBroodIsPeriodic() {
    double[][] a = chain(200, 0.1);
    a[0][199] = 1e199 * Math.pow(1.02, 200);

    ProjectionMatrix matrix = ProjectionMatrix.of(a);

    assertThat(matrix.lambda()).isCloseTo(1.02, CLOSE);
    assertThat(matrix.dampingRatio()).isEqualTo(1);
    assertThat(matrix.stableStage()[199] / matrix.stableStage()[0])
        .isCloseTo(Math.pow(0.1 / 1.02, 199), CLOSE);
  }

  /** The expected value is from the roots of the characteristic polynomial, by mpmath. */
  @Test
  void findsASecondEigenvalueThatTheOldestAgesDecide() {
    double[][] a = chain(60, 0.5);
    Arrays.fill(a[0], 1, 60, 1);

    assertThat(ProjectionMatrix.of(a).dampingRatio()).isCloseTo(1.911929324974647, CLOSE);
  }

  @Test
  void projectsTheLargestMatrixAMillionSteps() {
    double[][] a = chain(200, 1);
    a[0][199] = 1;
    double[] start = new double[200];
    start[0] = 7;

    double[] end = ProjectionMatrix.of(a).project(start, 999_999);

    assertThat(end[199]).isEqualTo(7);
    assertThat(Arrays.stream(end).sum()).isEqualTo(7);
  }

  @Test
  void aStageThatStaysEmptyDoesNotOverflow() {
    ProjectionMatrix matrix = ProjectionMatrix.of(new double[] {1, 1}, new double[] {0, 9});

    assertThat(matrix.project(new double[] {3, 0}, 1_000_000)).containsExactly(3, 0);
  }

  @Test
  void refusesByNameWhatIsTooLargeOrNegative() {
    assertThatThrownBy(() -> ProjectionMatrix.of(new double[201][201]))
        .isInstanceOf(DomainException.class)
        .hasMessageContaining("200 × 200");
    assertThatThrownBy(() -> ProjectionMatrix.of(chain(3, -0.5)))
        .hasMessageContaining("-0.5 in row 2, column 1");
  }

  @Test
  void keepsItsOwnCopy() {
    double[][] a = {{2}};
    ProjectionMatrix matrix = ProjectionMatrix.of(a);

    a[0][0] = 3;
    matrix.toArray()[0][0] = 4;

    assertThat(matrix.lambda()).isEqualTo(2);
  }

  private static double[][] chain(int ages, double survival) {
    double[][] a = new double[ages][ages];
    for (int age = 1; age < ages; age++) {
      a[age][age - 1] = survival;
    }
    return a;
  }
}
