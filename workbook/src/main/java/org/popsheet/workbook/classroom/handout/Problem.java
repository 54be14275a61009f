package org.popsheet.workbook.classroom.handout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.eval.Values;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.template.Role;

/**
 * One student's problem, worked.
 *
 * @param book computed, and without its draws
 * @param answers for each question, the value of each cell that has one
 */
public record Problem(Book book, Map<String, Map<Block, ValueEval>> answers) {
  /** Works a workbook's questions. A cell whose formula gives empty text is not asked. */
  public static Problem work(Book book) {
    new Evaluator(book, 0).computeAll();
    Map<String, Map<Block, ValueEval>> answers = new LinkedHashMap<>();
    Role.ASK
        .blocks(book)
        .forEach(
            (question, block) -> {
              Map<Block, ValueEval> cells = new LinkedHashMap<>();
              for (Block cell : block.cells()) {
                ValueEval value =
                    Objects.requireNonNullElse(book.cell(cell).value(), ErrorEval.NAME_INVALID);
                if (!Values.text(value).isBlank()) {
                  cells.put(cell, value);
                }
              }
              answers.put(question, cells);
            });
    return new Problem(book, answers);
  }

  /** Every answer, by its cell. */
  public Map<Block, ValueEval> cells() {
    Map<Block, ValueEval> cells = new LinkedHashMap<>();
    answers.values().forEach(cells::putAll);
    return cells;
  }

  /** The value of every input cell. */
  List<ValueEval> inputs() {
    return Role.IN.blocks(book).values().stream()
        .flatMap(block -> block.cells().stream())
        .map(cell -> Objects.requireNonNullElse(book.cell(cell).value(), BlankEval.instance))
        .toList();
  }
}
