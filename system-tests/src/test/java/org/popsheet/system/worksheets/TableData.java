package org.popsheet.system.worksheets;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;

/**
 * The rows of a worksheet's table, or of its matrix with the labels, as found from its names.
 *
 * @param inputs the keys of the input columns from left to right, or of the matrix
 */
record TableData(
    WorksheetCase source, List<String> inputs, boolean isMatrix, List<List<Object>> rows) {
  /** What a case puts in its workbook. There are no inputs if the worksheet has no table. */
  static TableData of(WorksheetCase source, Path folder) throws IOException {
    SavedWorksheet saved =
        new SavedWorksheet(source.fill(Language.EN, folder).file().orElseThrow());
    List<String> inputs =
        saved.keys("in_").stream()
            .filter(key -> saved.cellsOf("in_" + key).size() > 1)
            .sorted(Comparator.comparing(key -> saved.cellsOf("in_" + key).get(0).getCol()))
            .toList();
    List<List<Object>> rows = new ArrayList<>();
    int top = inputs.isEmpty() ? 0 : saved.cellsOf("in_" + inputs.get(0)).get(0).getRow();
    for (String input : inputs) {
      saved
          .cellsOf("in_" + input)
          .forEach(
              cell -> {
                if (cell.getRow() - top == rows.size()) {
                  rows.add(new ArrayList<>());
                }
                rows.get(cell.getRow() - top).add(saved.at(cell));
              });
    }
    rows.removeIf(row -> row.stream().allMatch(""::equals));
    boolean isMatrix = !rows.isEmpty() && rows.get(0).size() > inputs.size();
    return new TableData(source, inputs, isMatrix, rows);
  }

  int size() {
    return rows.size();
  }

  int width() {
    return rows.get(0).size();
  }

  TableData with(List<List<Object>> otherRows) {
    return new TableData(source, inputs, isMatrix, otherRows);
  }

  TableData without(int row) {
    return with(IntStream.range(0, size()).filter(i -> i != row).mapToObj(rows::get).toList());
  }

  /** By the first column, as Calc sorts it. Where the order is part of the data, they differ. */
  TableData sortedBackwards() {
    Comparator<List<Object>> rising =
        rows.get(0).get(0) instanceof Double
            ? Comparator.comparing(row -> (Double) row.get(0))
            : Comparator.comparing(row -> row.get(0).toString());
    return with(rows.stream().sorted(rising.reversed()).toList());
  }

  /** The first rows, and of a matrix as many columns. */
  TableData first(int count) {
    return with(
        rows.stream().limit(count).map(row -> isMatrix ? row.subList(0, count) : row).toList());
  }

  /** What the batch tool gives for these rows; nothing if it refuses them. */
  Map<String, Value> results(String settings, Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    if (!isMatrix) {
      lines.add(String.join(",", inputs));
    }
    rows.forEach(row -> lines.add(row.stream().map(TableData::text).collect(joining(","))));
    return new WorksheetCase(source.worksheet(), "", settings, String.join(" / ", lines), "", "")
        .fill(Language.EN, folder)
        .results();
  }

  private static String text(Object cell) {
    return cell instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : cell.toString();
  }
}
