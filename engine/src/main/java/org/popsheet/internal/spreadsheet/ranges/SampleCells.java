package org.popsheet.internal.spreadsheet.ranges;

import static org.popsheet.internal.spreadsheet.ranges.PairedCells.TEXTS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/**
 * Reads ranges side by side that hold a number for each sample, in order, such as catches and
 * efforts. A header, and unused cells before and after the samples, are left out. A gap among the
 * samples is an error, since each depends on all the earlier ones.
 */
public final class SampleCells {
  private final Call call;
  private final String firstName;
  private final int length;

  /** The position of the first sample, and the position after the last. */
  private final int from;

  private final int to;

  /** Finds the samples in those of these ranges that the call gives. */
  public SampleCells(Call call, Parameter... ranges) {
    this.call = call;
    firstName = ranges[0].name();
    length = PairedCells.vector(firstName, call.range(ranges[0])).size();
    List<List<Value>> vectors = Arrays.stream(ranges).filter(call::given).map(this::cells).toList();
    int[] used =
        IntStream.range(0, length)
            .filter(i -> !vectors.stream().allMatch(cells -> CellValues.isEmpty(cells.get(i))))
            .toArray();
    boolean headed =
        used.length > 0
            && NumberTable.areLabels(vectors.stream().map(cells -> cells.get(used[0])).toList());
    int skipped = headed ? 1 : 0;
    from = used.length > skipped ? used[skipped] : 0;
    to = used.length > skipped ? used[used.length - 1] + 1 : 0;
  }

  /** One range's number for each sample. */
  public double[] numbers(Parameter range) {
    List<Value> cells = cells(range);
    return IntStream.range(from, to)
        .mapToDouble(i -> PairedCells.number(range.name(), cells, i))
        .toArray();
  }

  /** Whether a range is given and holds something for any sample. */
  public boolean isFilled(Parameter range) {
    return call.given(range)
        && !cells(range).subList(from, to).stream().allMatch(CellValues::isEmpty);
  }

  private List<Value> cells(Parameter range) {
    List<Value> cells = PairedCells.vector(range.name(), call.range(range));
    if (cells.size() != length) {
      throw new ArgumentTypeException(
          TEXTS.get("lengths", firstName, length, range.name(), cells.size()));
    }
    return cells;
  }
}
