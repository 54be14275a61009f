package org.popsheet.internal.spreadsheet.ranges;

import static org.popsheet.internal.spreadsheet.ranges.TableColumns.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.ranges.AmbiguousHeadings.Meaning;

/**
 * Finds a life table's columns by their headers, and by their numbers where a header has two
 * meanings.
 *
 * @param header the position of the header in each column
 */
record HeadedColumns(List<ArgumentColumn> columns, int header) {
  /** The table, or empty if no header names the survivors. */
  Optional<TableColumns> find() {
    List<ArgumentColumn> counted = candidates(ColumnRole.SURVIVORS);
    List<ArgumentColumn> shares = candidates(ColumnRole.SURVIVORSHIP);
    Optional<ArgumentColumn> certain =
        Stream.concat(counted.stream(), shares.stream()).filter(c -> !isAmbiguous(c)).findFirst();
    boolean stepwise = certain.isEmpty() && counted.stream().anyMatch(c -> isSurvival(c, certain));
    Optional<ArgumentColumn> survivors =
        single(counted.stream().filter(c -> stepwise || !isSurvival(c, certain)).toList())
            .or(() -> single(shares));
    if (survivors.isEmpty()) {
      return Optional.empty();
    }
    Optional<ArgumentColumn> ages = single(candidates(ColumnRole.AGE));
    List<ArgumentColumn> fecundity =
        candidates(ColumnRole.FECUNDITY).stream()
            .filter(column -> stepwise || !isDeathRate(column, ages, survivors.get()))
            .toList();
    return Optional.of(
        new TableColumns(ages, survivors.get(), single(fecundity), header, stepwise));
  }

  /** The columns whose headers name a role best. */
  List<ArgumentColumn> candidates(ColumnRole role) {
    int[] scores = columns.stream().mapToInt(c -> role.matchScore(c.get(header))).toArray();
    int best = Math.max(1, IntStream.of(scores).max().orElse(0));
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] == best)
        .mapToObj(columns::get)
        .toList();
  }

  private boolean isAmbiguous(ArgumentColumn column) {
    return ColumnRole.hasTwoMeanings(column.get(header));
  }

  private boolean isSurvival(ArgumentColumn column, Optional<ArgumentColumn> survivors) {
    if (!isAmbiguous(column)) {
      return false;
    }
    double[] sx = column.numbersAfter(header);
    Meaning meaning =
        survivors
            .map(other -> AmbiguousHeadings.ofSx(sx, other.numbersAfter(header)))
            .orElseGet(() -> AmbiguousHeadings.ofSx(sx));
    if (meaning == Meaning.UNSETTLED) {
      throw new ArgumentTypeException(TEXTS.get("unsettledSx", column.get(header)));
    }
    return meaning == Meaning.OTHER;
  }

  private boolean isDeathRate(
      ArgumentColumn column, Optional<ArgumentColumn> ages, ArgumentColumn survivors) {
    if (!isAmbiguous(column)) {
      return false;
    }
    double[] mx = column.numbersAfter(header);
    double[] x =
        ages.map(given -> given.numbersAfter(header))
            .orElseGet(() -> IntStream.range(0, mx.length).asDoubleStream().toArray());
    Meaning meaning = AmbiguousHeadings.ofMx(x, survivors.numbersAfter(header), mx);
    if (meaning == Meaning.UNSETTLED) {
      throw new ArgumentTypeException(TEXTS.get("unsettledMx", column.get(header)));
    }
    return meaning == Meaning.OTHER;
  }

  /** The first of the columns that name one thing, which must all hold the same. */
  private Optional<ArgumentColumn> single(List<ArgumentColumn> found) {
    for (ArgumentColumn other : found) {
      ArgumentColumn first = found.get(0);
      if (IntStream.range(header + 1, first.length())
          .anyMatch(row -> first.isNumber(row) && !first.get(row).equals(other.get(row)))) {
        throw new ArgumentTypeException(TEXTS.get("twice", first.get(header), other.get(header)));
      }
    }
    return found.stream().findFirst();
  }
}
