package org.popsheet.workbook.data.match;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/**
 * Finds the unused columns that could divide a table's rows among workbooks, as a well or a site
 * does.
 */
final class SplitColumns implements Supplier<List<String>> {
  /** Reaches past the first group of nearly any file. */
  private static final int SAMPLE_ROWS = 5000;

  /** Labels stand among the first columns; a wide table's thousands need not all be tried. */
  private static final int MAX_COLUMNS = 50;

  private record Candidate(int column, boolean words, long distinctRows) {}

  private final HeaderRow header;
  private @Nullable List<String> found;

  SplitColumns(HeaderRow header) {
    this.header = header;
  }

  /**
   * As --by takes them. First come those that leave the fewest times repeated, then those of words.
   */
  @Override
  public synchronized List<String> get() {
    if (found == null) {
      DataSheet sheet = header.sheet();
      int[] values = header.valueColumns();
      int[] columns = IntStream.of(header.unusedColumns(cell -> true)).limit(MAX_COLUMNS).toArray();
      int[] keys =
          header.columns().entrySet().stream()
              .filter(c -> c.getKey().is(Rule.KEY) || c.getKey().is(Rule.SORT))
              .mapToInt(c -> c.getValue().column())
              .toArray();
      int[] kept =
          IntStream.concat(IntStream.of(columns), IntStream.of(keys)).sorted().distinct().toArray();
      List<DataRow> rows =
          IntStream.range(header.index() + 1, sheet.size())
              .limit(SAMPLE_ROWS)
              .mapToObj(sheet::row)
              .filter(row -> values.length == 0 || CellReader.isValue(row.get(values[0])))
              .map(row -> row.only(kept))
              .toList();
      found =
          IntStream.of(columns)
              .mapToObj(column -> candidate(column, keys, rows))
              .flatMap(Optional::stream)
              .sorted(
                  Comparator.comparingLong((Candidate c) -> -c.distinctRows())
                      .thenComparing(c -> !c.words()))
              .map(candidate -> header.reference(candidate.column()))
              .toList();
    }
    return found;
  }

  /** Labels are words or whole numbers, on every row, and each names several rows. */
  private static Optional<Candidate> candidate(int column, int[] keys, List<DataRow> rows) {
    Set<DataCell> labels = rows.stream().map(row -> row.get(column)).collect(Collectors.toSet());
    boolean words = labels.stream().anyMatch(label -> !CellReader.isValue(label));
    if (labels.size() < 2
        || 2 * labels.size() > rows.size()
        || labels.stream().anyMatch(DataCell::isBlank)
        || !(words
            || labels.stream()
                .allMatch(label -> label.shown().chars().allMatch(Character::isDigit)))) {
      return Optional.empty();
    }
    long distinct =
        rows.stream()
            .map(
                row ->
                    IntStream.concat(IntStream.of(column), IntStream.of(keys))
                        .mapToObj(row::get)
                        .toList())
            .distinct()
            .count();
    return Optional.of(new Candidate(column, words, distinct));
  }
}
