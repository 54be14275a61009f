package org.popsheet.internal.support.math;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popsheet.DomainException;

/**
 * The latest results of a costly function of some data, so that the cells that ask for the parts of
 * one fit share it. A refusal is remembered too. Bounded, and safe to use from many threads.
 */
public final class ResultCache<T> {
  private static final int MAX_ENTRIES = 32;
  private static final int MAX_NUMBERS = 400_000;

  private final Function<double[][], T> work;
  private final Map<Entry, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private int numbers;

  public ResultCache(Function<double[][], T> work) {
    this.work = work;
  }

  /** The result for these data, which the caller must not change afterwards. */
  public T get(double[]... data) {
    return entry(new Entry(data)).result();
  }

  private synchronized Entry entry(Entry wanted) {
    Entry known = entries.putIfAbsent(wanted, wanted);
    if (known != null) {
      return known;
    }
    numbers += wanted.size;
    Iterator<Entry> oldest = entries.keySet().iterator();
    while (entries.size() > MAX_ENTRIES || (numbers > MAX_NUMBERS && entries.size() > 1)) {
      numbers -= oldest.next().size;
      oldest.remove();
    }
    return wanted;
  }

  /** Has a lock of its own, so that different data are worked on at the same time. */
  private final class Entry {
    private final double[][] data;
    private final int size;
    private final int hash;
    private @Nullable Supplier<T> outcome;

    Entry(double[][] data) {
      this.data = data;
      this.size = Arrays.stream(data).mapToInt(row -> row.length).sum();
      this.hash = Arrays.deepHashCode(data);
    }

    synchronized T result() {
      if (outcome == null) {
        try {
          T result = work.apply(data);
          outcome = () -> result;
        } catch (DomainException refusal) {
          outcome =
              () -> {
                throw refusal;
              };
        }
      }
      return outcome.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ResultCache<?>.Entry that && Arrays.deepEquals(data, that.data);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
