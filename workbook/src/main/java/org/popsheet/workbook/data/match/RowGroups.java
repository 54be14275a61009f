package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;

/**
 * A file's dataRows rows by the value of one column, in the order in which the values first appear.
 */
final class RowGroups {
  private final List<String> labels;
  private final int[] starts;
  private final int[] rows;

  /** A row whose group is in doubt refuses the file, since any group might be short of it. */
  RowGroups(HeaderRow header, int column, int[] dataRows, ShiftedCellFinder shiftedCells) {
    ProblemCollector problems = new ProblemCollector(header.sheet().place());
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] groupOf = new int[dataRows.length];
    for (int i = 0; i < dataRows.length; i++) {
      DataRow row = header.sheet().row(dataRows[i]);
      DataCell cell = row.get(column);
      Message place = header.place(row.number(), column);
      cell.defect(place).ifPresent(problems::add);
      if (cell.isBlank()) {
        problems.add(TEXTS.get("group.empty", place));
      } else if (column > 0) {
        shiftedCells.check(row).ifPresent(problems::add);
      }

      groupOf[i] = numbers.computeIfAbsent(cell.shown(), unused -> numbers.size());
    }
    problems.refuseIfAny();
    labels = List.copyOf(numbers.keySet());
    starts = new int[labels.size() + 1];
    for (int group : groupOf) {
      starts[group + 1]++;
    }
    for (int group = 1; group < starts.length; group++) {
      starts[group] += starts[group - 1];
    }
    int[] next = starts.clone();
    rows = new int[dataRows.length];
    for (int i = 0; i < dataRows.length; i++) {
      rows[next[groupOf[i]]++] = dataRows[i];
    }
  }

  List<String> labels() {
    return labels;
  }

  int[] rows(int group) {
    return Arrays.copyOfRange(rows, starts[group], starts[group + 1]);
  }
}
