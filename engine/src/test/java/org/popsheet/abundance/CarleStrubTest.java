package org.popsheet.abundance;

import static org.apache.commons.math3.special.Beta.logBeta;
import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficientLog;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CarleStrubTest {
  /** The likelihood of N, with p integrated out, is C(N, T)·B(T + 1, kN − X − T + 1). */
  @Property(tries = 100, seed = "1")
  void noSizeIsMoreLikelyThanTheEstimate(@ForAll long seed) {
    Random random = new Random(seed);
    int k = random.nextInt(2, 6);
    int[] catches = random.ints(k, 1, 25).toArray();
    int total = Arrays.stream(catches).sum();
    int x = IntStream.range(0, k).map(i -> (k - 1 - i) * catches[i]).sum();
    IntToDoubleFunction likelihood =
        n -> binomialCoefficientLog(n, total) + logBeta(total + 1, k * n - x - total + 1);
    int size = (int) CarleStrub.of(Arrays.stream(catches).asDoubleStream().toArray()).size();
    assertThat(IntStream.range(total, 3 * size).mapToDouble(likelihood).max().orElseThrow())
        .isLessThan(likelihood.applyAsDouble(size) + 1e-10);
  }
}
