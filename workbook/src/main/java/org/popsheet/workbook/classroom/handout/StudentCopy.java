package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.Styles;
import org.popsheet.workbook.template.Role;

/** Makes the workbook that a student gets, in which no cell gives an answer away. */
final class StudentCopy {
  /** A colour for the cells to fill in that prints as a light grey. */
  private static final String ASKED = "DDEBF7";

  private static final int MOST_LISTED = 30;

  private final List<Problem> others;

  /** Makes copies with the help of other draws of the same template. */
  StudentCopy(List<Problem> others) {
    this.others = others;
  }

  /** The copy, not yet computed. The teacher is told of cells that were emptied unasked. */
  Book of(Problem problem, Consumer<Message> notes) {
    List<Problem> samples = new ArrayList<>(List.of(problem));
    others.stream()
        .filter(other -> other.cells().keySet().equals(problem.cells().keySet()))
        .forEach(samples::add);
    List<Block> emptied = new ArrayList<>(Role.ASK.blocks(problem.book()).values());
    emptied.addAll(Role.HIDE.blocks(problem.book()).values());
    // Emptying one cell may bring the answer out in another, as in IF(A1="",answer,A1).
    int named = emptied.size();
    List<Block> leaks;
    do {
      leaks =
          new Leaks(
                  samples, samples.stream().map(sample -> without(sample.book(), emptied)).toList())
              .find();
    } while (emptied.addAll(leaks));
    if (emptied.size() > named) {
      String cells =
          emptied.stream()
              .skip(named)
              .limit(MOST_LISTED)
              .map(Block::toString)
              .collect(Collectors.joining(", "));
      notes.accept(
          Handout.TEXTS.get(
              "emptied", cells + (emptied.size() > named + MOST_LISTED ? ", …" : "")));
    }
    Book copy = without(problem.book(), emptied);
    for (Block cell : problem.cells().keySet()) {
      copy.set(cell, Styles.unlocked(copy, Styles.tinted(copy, copy.cell(cell), ASKED)));
    }
    return copy;
  }

  private static Book without(Book worked, List<Block> blocks) {
    Book book = worked.copy();
    book.forgetValues();
    for (Block block : blocks) {
      block.cells().forEach(cell -> book.empty(book.formulaBlock(cell)));
    }
    return book;
  }
}
