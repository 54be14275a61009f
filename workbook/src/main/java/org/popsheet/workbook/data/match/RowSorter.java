package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.workbook.data.read.NaturalOrder;
import org.popsheet.workbook.io.Advice;

/** Sorts a workbook's rows by the columns that its template names, and finds repeated keys. */
final class RowSorter {

  private RowSorter() {}

  /** Sorts {@code columns} in place. They are in the template's order, and all of one length. */
  static void sort(
      Map<TemplateInput, List<InputValue>> columns,
      int[] rowNumbers,
      ProblemCollector problems,
      Supplier<List<String>> splitColumns) {
    Comparator<Integer> byAll = Comparator.comparingInt(unused -> 0);
    Comparator<Integer> byKey = byAll;
    List<Map.Entry<TemplateInput, List<InputValue>>> keys = new ArrayList<>();
    for (Map.Entry<TemplateInput, List<InputValue>> column : columns.entrySet()) {
      boolean key = column.getKey().rules().contains(TemplateInput.Rule.KEY);
      if (key || column.getKey().rules().contains(TemplateInput.Rule.SORT)) {
        Comparator<Integer> order = orderOf(column.getValue());
        byAll = byAll.thenComparing(order);
        if (key && column.getValue().stream().anyMatch(cell -> !cell.value().equals(Value.EMPTY))) {
          byKey = byKey.thenComparing(order);
          keys.add(column);
        }
      }
    }
    List<Integer> rows = IntStream.range(0, rowNumbers.length).boxed().toList();
    if (!keys.isEmpty()) {
      List<Integer> order = rows.stream().sorted(byKey).toList();

      for (int i = 1; i < order.size(); i++) {
        if (byKey.compare(order.get(i - 1), order.get(i)) == 0) {

          problems.add(
              repeated(keys, order.get(i), rowNumbers[order.get(i - 1)], splitColumns.get()));
        }
      }
      problems.refuseIfAny();
    }
    List<Integer> order = rows.stream().sorted(byAll).toList();
    columns.replaceAll((input, data) -> order.stream().map(data::get).toList());
  }

  /** Numbers, then texts, then empty cells, as a spreadsheet sorts. */
  private static Comparator<Integer> orderOf(List<InputValue> data) {
    double[] numbers = new double[data.size()];
    String[] texts = new String[data.size()];
    for (int i = 0; i < numbers.length; i++) {
      Value value = data.get(i).value();
      numbers[i] = value instanceof Value.Num number ? number.value() : Double.POSITIVE_INFINITY;
      texts[i] = value instanceof Value.Text text ? NaturalOrder.key(text.value()) : "\uFFFF";
    }
    return Comparator.<Integer>comparingDouble(i -> numbers[i]).thenComparing(i -> texts[i]);
  }

  private static Message repeated(
      List<Map.Entry<TemplateInput, List<InputValue>>> keys,
      int row,
      int earlier,
      List<String> splitColumns) {
    Message key =
        language ->
            keys.stream()
                .map(
                    k -> k.getKey().name() + " " + show(k.getValue().get(row).value()).in(language))
                .collect(Collectors.joining(", "));
    Message place = keys.get(keys.size() - 1).getValue().get(row).place();
    Object column =
        splitColumns.isEmpty()
            ? InputMatcher.TEXTS.get("anyColumn")
            : MessageLists.typed(splitColumns.get(0));
    return Advice.of(
        new Advice.Choice(Advice.Option.BY, splitColumns),
        InputMatcher.TEXTS,
        "key.repeated",
        place,
        key,
        earlier,
        column);
  }

  static Message show(Value value) {
    return language ->
        value instanceof Value.Num number
            ? Numbers.show(number.value(), language)
            : MessageLists.shortened(value.toString());
  }
}
