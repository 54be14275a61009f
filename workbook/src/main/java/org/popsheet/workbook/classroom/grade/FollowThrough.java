package org.popsheet.workbook.classroom.grade;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.classroom.grade.Marks.Correctness;
import org.popsheet.workbook.classroom.grade.Marks.Mark;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Finds the wrong values that follow rightly from the student's own earlier ones, by computing each
 * one's formula in the key with the student's values in the other questions' cells.
 */
record FollowThrough(Workbook key, List<Mark> marks, double tolerance) {
  Set<SheetArea> cells() {
    List<Mark> wrong =
        marks.stream().filter(mark -> mark.correctness() == Correctness.WRONG).toList();
    Set<SheetArea> followed = new HashSet<>();
    if (wrong.isEmpty() || isOneValueRepeated(wrong)) {
      return followed;
    }
    // A student who wrote a rounded value may have gone on with it, or with all its digits.
    for (Set<Correctness> carried :
        List.of(EnumSet.of(Correctness.WRONG, Correctness.RIGHT), EnumSet.of(Correctness.WRONG))) {
      WorkbookEvaluator withStudentValues = withValues(carried);
      wrong.stream()
          .filter(mark -> follows(mark, withStudentValues))
          .forEach(mark -> followed.add(mark.cell()));
    }
    // Half of all nonsense leads to "it grows", so words count only beside a number that does.
    boolean hasCorrectNumber =
        marks.stream()
            .anyMatch(
                mark ->
                    mark.right() instanceof NumberEval
                        && (mark.correctness().earnsPoint() || followed.contains(mark.cell())));
    return hasCorrectNumber ? followed : Set.of();
  }

  /** Whether one value was put in most cells: 1 follows from 1 by many a formula. */
  private boolean isOneValueRepeated(List<Mark> wrong) {
    long answered = marks.stream().filter(mark -> mark.correctness() != Correctness.EMPTY).count();
    Map<String, Long> counts =
        wrong.stream()
            .collect(
                Collectors.groupingBy(
                    mark -> ValueConverter.text(mark.given().closestTo(mark.right())),
                    Collectors.counting()));
    // Two cells may rightly be equal, as a total and the result that repeats it.
    return counts.values().stream()
        .anyMatch(count -> (count > 1 && count == answered) || (count > 2 && 2 * count > answered));
  }

  /** A cell that the student left empty, or filled with words, keeps its formula. */
  private WorkbookEvaluator withValues(Set<Correctness> carried) {
    Workbook book = key.copy();
    book.forgetValues();
    for (Mark mark : marks) {
      ValueEval value = mark.given().closestTo(mark.right());
      if (carried.contains(mark.correctness()) && value.getClass() == mark.right().getClass()) {
        SheetArea block = book.formulaBlock(mark.cell());
        block.cells().stream()
            .filter(cell -> block.area().size() > 1)
            .forEach(
                cell ->
                    book.set(
                        cell,
                        Cell.EMPTY.holding(
                            Objects.requireNonNullElse(
                                key.cell(cell).value(), BlankEval.instance))));
        book.set(mark.cell(), Cell.EMPTY.holding(value));
      }
    }
    return new WorkbookEvaluator(book, 0);
  }

  private boolean follows(Mark mark, WorkbookEvaluator withStudentValues) {
    SheetArea block = key.formulaBlock(mark.cell());
    if (!(key.cell(block).formula() instanceof CellFormula.Own formula)) {
      return false;
    }
    Area area = block.area();
    boolean array = formula instanceof CellFormula.Array;
    try {
      ValueEval result =
          withStudentValues.evaluate(
              formula.tree(),
              withStudentValues.book().sheet(block.sheet()),
              area.top(),
              area.left(),
              array);
      ValueEval expected =
          array
              ? ValueConverter.filled(
                  result,
                  mark.cell().area().top() - area.top(),
                  mark.cell().area().left() - area.left())
              : ValueConverter.shown(result, area.top(), area.left());
      // 0 follows from 0 by almost any formula, and shows no work.
      boolean zero = expected instanceof NumberEval number && number.getNumberValue() == 0;
      return !zero && mark.given().matches(expected, tolerance);
    } catch (UncomputableException e) {
      return false;
    }
  }
}
