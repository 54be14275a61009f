package org.popsheet.internal.spreadsheet.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;

/** Reads two ranges side by side, as times and counts or as catches and indices. */
public final class PairedCells {
  public static final Parameter TIMES = Parameter.range("times");
  public static final Parameter COUNTS = Parameter.range("counts");
  public static final Parameter CATCH = Parameter.range("catch");
  public static final Parameter INDEX = Parameter.range("index");

  static final Texts TEXTS = Texts.of(PairedCells.class, "ranges");

  /** NA and N/A, and ND (não disponível), once folded. */
  private static final Set<String> MISSING = Set.of("na", "nd");

  private static final Pattern WORD = Pattern.compile("\\s*\\p{L}");

  private final List<String> names;
  private final List<List<Value>> vectors;

  /** The position of the first pair below any header, and the position after the last pair. */
  private final int from;

  private final int to;

  private PairedCells(Call call, Parameter first, Parameter second) {
    names = List.of(first.name(), second.name());
    vectors =
        List.of(vector(names.get(0), call.range(first)), vector(names.get(1), call.range(second)));
    int end = vectors.get(0).size();
    if (end != vectors.get(1).size()) {
      throw new ArgumentTypeException(
          TEXTS.get("lengths", names.get(0), end, names.get(1), vectors.get(1).size()));
    }
    int start = skipEmpty(0, end);
    if (start < end && isHeader(vectors.get(0).get(start), vectors.get(1).get(start))) {
      start = skipEmpty(start + 1, end);
    }
    while (end > start && isEmpty(end - 1)) {
      end--;
    }
    from = start;
    to = end;
  }

  /** The times and the counts of the pairs that have both. */
  public static double[][] counts(Call call) {
    PairedCells cells = new PairedCells(call, TIMES, COUNTS);
    double[][] pairs = new double[2][cells.to - cells.from];
    int n = 0;
    for (int i = cells.from; i < cells.to; i++) {
      pairs[0][n] = cells.numberOrNaN(0, i);
      pairs[1][n] = cells.numberOrNaN(1, i);
      n += Double.isNaN(pairs[0][n]) || Double.isNaN(pairs[1][n]) ? 0 : 1;
    }
    return new double[][] {Arrays.copyOf(pairs[0], n), Arrays.copyOf(pairs[1], n)};
  }

  /** The catch of every year, and its index or NaN. To leave out a year would shift the others. */
  public static double[][] catches(Call call) {
    PairedCells cells = new PairedCells(call, CATCH, INDEX);
    double[][] pairs = new double[2][cells.to - cells.from];
    Arrays.setAll(pairs[0], i -> number(CATCH.name(), cells.vectors.get(0), cells.from + i));
    Arrays.setAll(pairs[1], i -> cells.numberOrNaN(1, cells.from + i));
    return pairs;
  }

  /** The cells of one column or one row. */
  public static List<Value> vector(String name, Value.Grid grid) {
    if (grid.rows() > 1 && grid.columns() > 1) {
      throw new ArgumentTypeException(TEXTS.get("notLine", name, grid.rows(), grid.columns()));
    }
    List<Value> cells = new ArrayList<>();
    for (int i = 0; i < grid.rows() * grid.columns(); i++) {
      cells.add(grid.get(i / grid.columns(), i % grid.columns()));
    }
    return cells;
  }

  static double number(String name, List<Value> vector, int position) {
    OptionalDouble number = CellValues.tryNumber(vector.get(position));
    return Check.finite(
        name,
        number.isPresent()
            ? number.getAsDouble()
            : CellValues.number(TEXTS.get("cell", name, position + 1), vector.get(position)));
  }

  /** Text with a letter in it. A mistyped number, such as "1.200,5", is not a label. */
  public static boolean isLabel(Value cell) {
    return cell instanceof Value.Text text
        && text.value().codePoints().anyMatch(Character::isLetter)
        && CellValues.tryNumber(cell).isEmpty();
  }

  /**
   * The second column's name may be a number, such as a well's. But a word beside a time is a slip
   * in the data, and so is "1O" beside a count.
   */
  private static boolean isHeader(Value x, Value y) {
    if (CellValues.tryNumber(y).isPresent()) {
      return x instanceof Value.Text text
          && WORD.matcher(text.value()).lookingAt()
          && !isMissing(x);
    }
    return (isLabel(x) && (isLabel(y) || CellValues.isEmpty(y)))
        || (isLabel(y) && CellValues.isEmpty(x));
  }

  private static boolean isMissing(Value cell) {
    return CellValues.isEmpty(cell)
        || (cell instanceof Value.Text text && MISSING.contains(Words.fold(text.value())));
  }

  private double numberOrNaN(int range, int position) {
    Value cell = vectors.get(range).get(position);
    return isMissing(cell) ? Double.NaN : number(names.get(range), vectors.get(range), position);
  }

  private int skipEmpty(int start, int end) {
    int position = start;
    while (position < end && isEmpty(position)) {
      position++;
    }
    return position;
  }

  private boolean isEmpty(int position) {
    return CellValues.isEmpty(vectors.get(0).get(position))
        && CellValues.isEmpty(vectors.get(1).get(position));
  }
}
