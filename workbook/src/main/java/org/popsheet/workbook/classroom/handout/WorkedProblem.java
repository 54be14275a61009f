package org.popsheet.workbook.classroom.handout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/**
 * One student's problem, with its answers computed.
 *
 * @param book computed, and without its draws
 * @param answers for each question, the value of each cell that has one
 */
public record WorkedProblem(Workbook book, Map<String, Map<SheetArea, ValueEval>> answers) {
  /** Works a workbook's questions. A cell whose formula gives empty text is not asked. */
  public static WorkedProblem work(Workbook book) {
    new WorkbookEvaluator(book, 0).computeAll();
    Map<String, Map<SheetArea, ValueEval>> answers = new LinkedHashMap<>();
    NamePrefix.ASK
        .blocks(book)
        .forEach(
            (question, block) -> {
              Map<SheetArea, ValueEval> cells = new LinkedHashMap<>();
              for (SheetArea cell : block.cells()) {
                ValueEval value =
                    Objects.requireNonNullElse(book.cell(cell).value(), ErrorEval.NAME_INVALID);
                if (!ValueConverter.text(value).isBlank()) {
                  cells.put(cell, value);
                }
              }
              answers.put(question, cells);
            });
    return new WorkedProblem(book, answers);
  }

  /** Every answer, by its cell. */
  public Map<SheetArea, ValueEval> cells() {
    Map<SheetArea, ValueEval> cells = new LinkedHashMap<>();
    answers.values().forEach(cells::putAll);
    return cells;
  }

  /** The value of every input cell. */
  List<ValueEval> inputs() {
    return NamePrefix.IN.blocks(book).values().stream()
        .flatMap(block -> block.cells().stream())
        .map(cell -> Objects.requireNonNullElse(book.cell(cell).value(), BlankEval.instance))
        .toList();
  }
}
