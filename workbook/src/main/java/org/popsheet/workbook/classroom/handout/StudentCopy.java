package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellStyles;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/** Makes the workbook that a student gets, in which no cell works an answer out. */
final class StudentCopy {

  /** A blue that prints as a light grey, in a border that sets it apart without colour too. */
  private static final String ANSWER_FILL = "BFE0FF";

  private static final String ANSWER_BORDER = "0050A0";

  /** So many draws tell a cell that gives an answer away from one that equals it by chance. */
  private static final int SAMPLES = 5;

  /** How many draws are tried for them, where the tables' lengths differ from draw to draw. */
  private static final int MAX_DRAWS = 60;

  private static final int MAX_LISTED_CELLS = 30;

  private final int drawCount;
  private final IntFunction<WorkedProblem> drawer;
  private final Language language;
  private final List<WorkedProblem> draws = new ArrayList<>();
  private final Map<Object, List<SheetArea>> leaksByLayout = new HashMap<>();

  /** Makes copies with the help of up to {@code drawCount} other draws of the same template. */
  StudentCopy(int drawCount, IntFunction<WorkedProblem> drawer, Language language) {
    this.drawCount = Math.min(drawCount, MAX_DRAWS);
    this.drawer = drawer;
    this.language = language;
  }

  /** The copy, not yet computed. The teacher is told of cells that were emptied unasked. */
  Workbook of(WorkedProblem problem, Consumer<Message> notes) {
    List<SheetArea> leaks = leaks(problem);

    if (!leaks.isEmpty()) {
      String cells =
          leaks.stream()
              .limit(MAX_LISTED_CELLS)
              .map(SheetArea::toString)
              .collect(Collectors.joining(", "));
      notes.accept(
          HandoutTexts.TEXTS.get(
              "emptied", cells + (leaks.size() > MAX_LISTED_CELLS ? ", …" : "")));
    }
    Workbook copy = problem.unanswered(leaks);
    List<SheetArea> toAnswer = new ArrayList<>(problem.cells().keySet());
    for (SheetArea cell : toAnswer) {
      Cell tinted = CellStyles.tinted(copy, copy.cell(cell), ANSWER_FILL);
      copy.set(cell, CellStyles.unlocked(copy, CellStyles.boxed(copy, tinted, ANSWER_BORDER)));
    }
    for (SheetArea box : NamePrefix.REPLY.blocks(copy).values()) {
      for (SheetArea cell : box.cells()) {
        copy.set(
            cell, CellStyles.unlocked(copy, CellStyles.tinted(copy, copy.cell(cell), ANSWER_FILL)));
      }
    }
    ColourLegend.add(copy, toAnswer, language);
    return copy;
  }

  /** They are found in fixed draws where possible, and so once for the class and alike for all. */
  private List<SheetArea> leaks(WorkedProblem problem) {
    Object layout = problem.layout();
    List<SheetArea> known = leaksByLayout.get(layout);
    if (known != null) {
      return known;
    }
    List<WorkedProblem> samples = new ArrayList<>();
    for (int i = 0; i < drawCount && samples.size() < SAMPLES; i++) {
      if (i == draws.size()) {
        draws.add(drawer.apply(i));
      }
      if (draws.get(i).layout().equals(layout)) {
        samples.add(draws.get(i));
      }
    }
    if (samples.size() < SAMPLES) {
      samples.add(0, problem);
      return new AnswerLeakFinder(samples, language).find();
    }
    return leaksByLayout.computeIfAbsent(
        layout, unused -> new AnswerLeakFinder(samples, language).find());
  }
}
