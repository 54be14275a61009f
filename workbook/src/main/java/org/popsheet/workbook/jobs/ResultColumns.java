package org.popsheet.workbook.jobs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.Template;

/**
 * A template's results as a summary shows them. A result X has an interval if the template also has
 * the results {@code low_X} and {@code high_X}.
 *
 * @param labels the text that stands to the left of a result in the template, if there is one
 */
record ResultColumns(List<String> names, Map<String, String> labels) {
  private static final int MAX_MAIN_RESULTS = 3;

  /** A label may be a merged cell that starts some columns to the left. */
  private static final int MAX_LABEL_DISTANCE = 8;

  /** Decimals are chosen so that a typical value shows this many digits. */
  private static final int DIGITS = 4;

  private static final int MAX_DECIMALS = 7;
  private static final double MAX_PLAIN = 1e9;

  static ResultColumns of(Template template) {
    Workbook book = template.book();
    Map<String, String> labels = new HashMap<>();
    NamePrefix.OUT
        .blocks(book)
        .forEach((name, cell) -> labelOf(book, cell).ifPresent(label -> labels.put(name, label)));
    return new ResultColumns(template.resultNames(), labels);
  }

  private static Optional<String> labelOf(Workbook book, SheetArea result) {
    int column = result.area().left();
    return IntStream.rangeClosed(1, Math.min(column, MAX_LABEL_DISTANCE))
        .mapToObj(back -> book.sheet(result.sheet()).get(result.area().top(), column - back))
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .flatMap(Cell::plainText);
  }

  /** With each label followed by its unit, where the workbooks agree on one. */
  ResultColumns withUnitsOf(List<FillResult> results) {
    Map<String, String> longer = new HashMap<>(labels);
    for (String name : names) {
      List<String> units = units(results, name);
      if (units.size() == 1) {
        longer.put(name, label(name) + " (" + units.get(0) + ")");
      }
    }
    return new ResultColumns(names, longer);
  }

  /** The different units that a result has among the workbooks. */
  static List<String> units(List<FillResult> results, String name) {
    return results.stream()
        .flatMap(result -> Stream.ofNullable(result.context().units().get(name)))
        .distinct()
        .toList();
  }

  String label(String name) {
    return labels.getOrDefault(name, name);
  }

  boolean hasInterval(String name) {
    return names.contains("low_" + name) && names.contains("high_" + name);
  }

  /** The results worth a chart: those with an interval, or else the first few that are numbers. */
  List<String> main(List<FillResult> results) {
    List<String> numeric =
        names.stream()
            .filter(name -> results.stream().anyMatch(result -> number(result, name).isPresent()))
            .toList();
    List<String> withInterval = numeric.stream().filter(this::hasInterval).toList();
    return (withInterval.isEmpty() ? numeric : withInterval)
        .stream().limit(MAX_MAIN_RESULTS).toList();
  }

  static OptionalDouble number(FillResult result, String name) {
    return result.results().get(name) instanceof Value.Num number
        ? OptionalDouble.of(number.value())
        : OptionalDouble.empty();
  }

  /** One number format for a whole column, so that its decimal marks line up. */
  static String format(List<FillResult> results, String name) {
    double[] sizes =
        results.stream()
            .flatMapToDouble(result -> number(result, name).stream())
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return "0";
    }
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(sizes[sizes.length / 2]));
    boolean showsAll = sizes[0] * Math.pow(10, Math.max(decimals, 0)) >= 1;
    if (decimals > MAX_DECIMALS || sizes[sizes.length - 1] >= MAX_PLAIN || !showsAll) {
      return "0.000E+00";
    }
    boolean whole = Arrays.stream(sizes).allMatch(size -> size == Math.rint(size));
    return decimals <= 0 || whole ? "0" : "0." + "0".repeat(decimals);
  }
}
