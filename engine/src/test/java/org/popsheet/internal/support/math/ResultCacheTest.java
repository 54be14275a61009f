package org.popsheet.internal.support.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.popsheet.DomainException;

class ResultCacheTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final ResultCache<Double> memo =
      new ResultCache<>(
          data -> {
            runs.incrementAndGet();
            return Check.nonNegative("x", data[0][0]);
          });

  @Test
  void worksOnceForEqualDataFromAnyThread() {
    assertThat(IntStream.range(0, 4000).parallel())
        .allMatch(i -> memo.get(new double[] {i % 8}) == i % 8);
    IntStream.range(0, 4000).parallel().forEach(i -> memo.get(new double[] {i % 16}));

    assertThat(runs).hasValue(16);
  }

  @Test
  void remembersARefusal() {
    assertThatThrownBy(() -> memo.get(new double[] {-1})).isInstanceOf(DomainException.class);
    assertThatThrownBy(() -> memo.get(new double[] {-1})).isInstanceOf(DomainException.class);

    assertThat(runs).hasValue(1);
  }

  @Test
  void forgetsTheOldestOfManyOrOfLargeData() {
    IntStream.rangeClosed(0, 100).forEach(i -> memo.get(new double[] {i % 100}));
    assertThat(runs).hasValue(101);

    IntStream.of(300_000, 300_001, 300_000).forEach(size -> memo.get(new double[size]));
    assertThat(runs).hasValue(104);
  }
}
