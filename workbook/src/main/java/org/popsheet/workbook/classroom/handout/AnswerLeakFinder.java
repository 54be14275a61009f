package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Finds the formula cells that work an answer out in a student's copy, whether the questions' cells
 * are empty or filled with anything. The copy is tried as it would be saved, so a cell also counts
 * if the answer is among its hidden steps.
 *
 * @param samples problems of one layout
 */
record AnswerLeakFinder(List<WorkedProblem> samples, Language language) {
  /**
   * What a student might fill the cells with, by their position: 1s, another one value, and falling
   * fractions, which pass for a survivorship column.
   */
  private static final List<IntToDoubleFunction> FILLINGS =
      List.of(position -> 1, position -> 73, position -> 1 / (1.07 + position));

  /** So many answers down a hidden column show that its formula is the question's. */
  private static final int MIN_LEAKS_IN_COLUMN = 3;

  /** The cells to empty, besides those that the template names. */
  List<SheetArea> find() {
    SampledAnswers answers = new SampledAnswers(samples);
    Set<SheetArea> emptied = new LinkedHashSet<>();
    // Emptying one cell may bring the answer out in another, as in IF(A1="",answer,A1).
    boolean foundMore = true;
    while (foundMore) {
      List<Workbook> copies = samples.stream().map(sample -> asSaved(sample, emptied)).toList();
      Set<SheetArea> leaks = new LinkedHashSet<>(leaksIn(copies, answers));
      for (IntToDoubleFunction filling : FILLINGS) {
        leaks.addAll(leaksIn(copies.stream().map(copy -> filled(copy, filling)).toList(), answers));
      }
      foundMore = emptied.addAll(withWholeColumns(leaks));
    }
    return List.copyOf(emptied);
  }

  private Workbook asSaved(WorkedProblem sample, Collection<SheetArea> emptied) {
    Workbook copy = sample.unanswered(emptied);
    FilledWorkbook.of(new WorkbookEvaluator(copy, 0), List.of(), FormulaMode.PORTABLE, language);
    return copy;
  }

  private Workbook filled(Workbook copy, IntToDoubleFunction filling) {
    Map<SheetArea, ValueEval> values = new HashMap<>();
    for (Map<SheetArea, ValueEval> question : samples.get(0).answers().values()) {
      int position = 0;
      for (SheetArea cell : question.keySet()) {
        values.put(cell, new NumberEval(filling.applyAsDouble(position++)));
      }
    }
    Workbook book = WorkbookCells.withConstants(copy, values);
    new WorkbookEvaluator(book, 0).computeAll();
    return book;
  }

  private List<SheetArea> leaksIn(List<Workbook> copies, SampledAnswers answers) {
    Workbook book = copies.get(0);
    List<SheetArea> inputs = List.copyOf(NamePrefix.IN.blocks(book).values());
    List<SheetArea> formulas =
        WorkbookCells.filled(book).stream()
            .filter(cell -> book.cell(cell).formula() != null)
            .filter(cell -> inputs.stream().noneMatch(cell::overlaps))
            .toList();
    Map<Boolean, List<SheetArea>> leaksByIsStep =
        formulas.stream()
            .filter(cell -> answers.areShownBy(cell, copies))
            .collect(Collectors.partitioningBy(this::isStep));
    List<SheetArea> leaks = new ArrayList<>(leaksByIsStep.getOrDefault(false, List.of()));
    List<SheetArea> steps = leaksByIsStep.getOrDefault(true, List.of());
    // A step goes with the cell that needs it: alone, its loss would make that cell wrong.
    if (leaks.isEmpty() && !steps.isEmpty()) {
      Predicate<SheetArea> leaking = block -> steps.stream().anyMatch(block::overlaps);
      formulas.stream()
          .filter(cell -> !isStep(cell) && WorkbookCells.reads(book, cell, leaking, this::isStep))
          .forEach(leaks::add);
    }
    return leaks;
  }

  /** Whether a cell is on the sheet that saving adds. */
  private boolean isStep(SheetArea cell) {
    return samples.get(0).book().indexOf(cell.sheet()) < 0;
  }

  /** A hidden curve has the answers at some of its points, and values close to them between. */
  private Set<SheetArea> withWholeColumns(Set<SheetArea> leaks) {
    Workbook book = samples.get(0).book();
    Function<SheetArea, List<Object>> column =
        cell ->
            List.of(cell.sheet(), cell.area().left(), Optional.ofNullable(book.cell(cell).tree()));
    Map<List<Object>, Long> counts =
        leaks.stream()
            .filter(cell -> book.sheet(cell.sheet()).isHidden() && book.cell(cell).tree() != null)
            .collect(Collectors.groupingBy(column, Collectors.counting()));
    Set<SheetArea> all = new LinkedHashSet<>(leaks);
    if (!counts.isEmpty()) {
      WorkbookCells.filled(book).stream()
          .filter(cell -> counts.getOrDefault(column.apply(cell), 0L) >= MIN_LEAKS_IN_COLUMN)
          .forEach(all::add);
    }
    return all;
  }
}
