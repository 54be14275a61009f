package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.model.CellStyles;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/** Makes the workbook that a student gets, in which no cell gives an answer away. */
final class StudentCopy {
  /** A colour for the cells to fill in that prints as a light grey. */
  private static final String QUESTION_COLOUR = "DDEBF7";

  private static final int MAX_LISTED_CELLS = 30;

  private final List<WorkedProblem> otherDraws;

  /** Makes copies with the help of other draws of the same template. */
  StudentCopy(List<WorkedProblem> otherDraws) {
    this.otherDraws = otherDraws;
  }

  /** The copy, not yet computed. The teacher is told of cells that were emptied unasked. */
  Workbook of(WorkedProblem problem, Consumer<Message> notes) {
    List<WorkedProblem> samples = new ArrayList<>(List.of(problem));
    otherDraws.stream()
        .filter(other -> other.cells().keySet().equals(problem.cells().keySet()))
        .forEach(samples::add);
    List<SheetArea> emptied = new ArrayList<>(NamePrefix.ASK.blocks(problem.book()).values());
    emptied.addAll(NamePrefix.HIDE.blocks(problem.book()).values());
    // Emptying one cell may bring the answer out in another, as in IF(A1="",answer,A1).
    int named = emptied.size();
    List<SheetArea> leaks;
    do {
      leaks =
          new AnswerLeakFinder(
                  samples, samples.stream().map(sample -> without(sample.book(), emptied)).toList())
              .find();
    } while (emptied.addAll(leaks));
    if (emptied.size() > named) {
      String cells =
          emptied.stream()
              .skip(named)
              .limit(MAX_LISTED_CELLS)
              .map(SheetArea::toString)
              .collect(Collectors.joining(", "));
      notes.accept(
          HandoutTexts.TEXTS.get(
              "emptied", cells + (emptied.size() > named + MAX_LISTED_CELLS ? ", …" : "")));
    }
    Workbook copy = without(problem.book(), emptied);
    for (SheetArea cell : problem.cells().keySet()) {
      copy.set(
          cell,
          CellStyles.unlocked(copy, CellStyles.tinted(copy, copy.cell(cell), QUESTION_COLOUR)));
    }
    return copy;
  }

  private static Workbook without(Workbook worked, List<SheetArea> blocks) {
    Workbook book = worked.copy();
    book.forgetValues();
    for (SheetArea block : blocks) {
      block.cells().forEach(cell -> book.empty(book.formulaBlock(cell)));
    }
    return book;
  }
}
