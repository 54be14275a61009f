package org.popsheet.workbook.spreadsheet.formula;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers work on formulas that each workbook of a batch would do again. Any thread may use it.
 * When it is full it starts afresh, so its memory is bounded.
 */
public final class Memo<K, V> {
  private final Map<K, V> known = new ConcurrentHashMap<>();
  private final int capacity;

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /** The remembered result, or else that of {@code compute}, which must depend only on the key. */
  public V get(K key, Function<K, V> compute) {
    V value = known.get(key);
    if (value == null) {
      value = compute.apply(key);
      if (known.size() >= capacity) {
        known.clear();
      }
      known.put(key, value);
    }
    return value;
  }
}
