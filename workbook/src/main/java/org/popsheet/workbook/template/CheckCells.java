package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.SheetArea;

/**
 * Reads a computed workbook's check cells, each of which says in words what is wrong, if anything.
 *
 * <p>For example, {@code check_K} may hold {@code =IF(in_K>0,"","K must be positive")}. Its text is
 * reported with the place in the data file that the input K came from.
 */
final class CheckCells {
  /** In a built-in worksheet, the cell that says why results are withheld, whatever the cause. */
  private static final String ANY_PROBLEM = "data_problem";

  /** What differs from row to row in the sentences of one fault: numbers and quoted labels. */
  private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|[-+.,\\d]+(E[-+]\\d+)?");

  private CheckCells() {}

  static List<Message> problems(WorkbookEvaluator evaluator, Dataset data) {
    RepeatedFaults faults = new RepeatedFaults();
    NamePrefix.CHECK
        .blocks(evaluator.book())
        .forEach(
            (key, block) -> {
              List<Area> cells = block.area().cells();
              for (int i = 0; i < cells.size(); i++) {
                Value checkResult =
                    evaluator.value(block.sheet(), cells.get(i).top(), cells.get(i).left());
                if (checkResult instanceof Value.Text text && !text.value().isBlank()) {
                  faults.add(
                      List.of(key, PARTICULARS.matcher(text.value()).replaceAll("")),
                      Template.TEXTS.get(
                          "about",
                          place(data, key.split("\\.", -1)[0], i, cells.size()),
                          text.value()));
                }
              }
            });
    List<Message> problems = faults.firsts();
    if (problems.isEmpty()) {
      evaluator
          .book()
          .name(ANY_PROBLEM, null)
          .flatMap(evaluator.book()::block)
          .ifPresent(block -> problems.addAll(sentences(evaluator, block, data)));
    }
    return problems;
  }

  /** What the {@code notice_} cells say, which refuses nothing. */
  static List<Message> notices(WorkbookEvaluator evaluator, Dataset data) {
    return NamePrefix.NOTICE.blocks(evaluator.book()).values().stream()
        .flatMap(block -> sentences(evaluator, block, data).stream())
        .toList();
  }

  private static List<Message> sentences(
      WorkbookEvaluator evaluator, SheetArea block, Dataset data) {
    List<Message> sentences = new ArrayList<>();
    for (Area cell : block.area().cells()) {
      if (evaluator.value(block.sheet(), cell.top(), cell.left()) instanceof Value.Text text
          && !text.value().isBlank()) {
        sentences.add(Template.TEXTS.get("about", data.source(), text.value()));
      }
    }
    return sentences;
  }

  /** Where the value came from that a check's cell stands beside. */
  private static Message place(Dataset data, String input, int index, int count) {
    for (Map.Entry<String, List<InputValue>> column : data.columns().entrySet()) {
      if (column.getKey().equalsIgnoreCase(input) && column.getValue().size() == count) {
        return column.getValue().get(index).place();
      }
    }
    for (Map.Entry<String, InputValue> cell : data.cells().entrySet()) {
      if (cell.getKey().equalsIgnoreCase(input)
          && !(cell.getValue().value() instanceof Value.Empty)) {
        return cell.getValue().place();
      }
    }
    return data.source();
  }
}
