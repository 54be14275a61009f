package org.popsheet.workbook.classroom.grade.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** The key, worked again with other values in some of its cells. */
final class Reworking {
  private final Workbook key;
  private final WorkbookEvaluator evaluator;

  Reworking(Workbook key, Map<SheetArea, ValueEval> values) {
    this(key, key, values);
  }

  private Reworking(Workbook key, Workbook from, Map<SheetArea, ValueEval> values) {
    this.key = key;
    this.evaluator = new WorkbookEvaluator(WorkbookCells.withConstants(from, values), 0);
  }

  /**
   * More reworkings, as by a student who reads numbers off the screen: with the cells that the
   * sheet gives rounded as they are shown, and with the answers rounded so too. Each is made with
   * and without conditional number formats, which not every spreadsheet applies.
   */
  List<Reworking> asShown(Set<SheetArea> answers) {
    DisplayRounding rounding = new DisplayRounding(evaluator);
    Map<SheetArea, ValueEval> plain = new HashMap<>();
    Map<SheetArea, ValueEval> conditional = new HashMap<>();
    for (SheetArea cell : visibleCells()) {
      if (value(cell) instanceof NumberEval number) {
        rounding.byOwnFormat(cell, number).ifPresent(shown -> plain.put(cell, shown));
        rounding.byCondition(cell, number).ifPresent(shown -> conditional.put(cell, shown));
      }
    }
    List<Map<SheetArea, ValueEval>> displays = new ArrayList<>(List.of(plain));
    if (!conditional.isEmpty()) {
      plain.forEach(conditional::putIfAbsent);
      displays.add(conditional);
    }
    List<Reworking> reworkings = new ArrayList<>();
    for (Map<SheetArea, ValueEval> all : displays) {
      Map<SheetArea, ValueEval> given = new HashMap<>(all);
      given.keySet().removeAll(answers);
      reworkings.add(new Reworking(key, evaluator.book(), given));
      reworkings.add(new Reworking(key, evaluator.book(), all));
    }
    return reworkings;
  }

  /** The cells with something in them on the sheets that a student sees. */
  List<SheetArea> visibleCells() {
    return WorkbookCells.filled(key).stream()
        .filter(cell -> !key.sheet(cell.sheet()).isHidden())
        .toList();
  }

  /** What a cell holds now. */
  ValueEval value(SheetArea cell) {
    evaluator.value(cell.sheet(), cell.area().top(), cell.area().left());
    return WorkbookCells.value(evaluator.book(), cell);
  }

  /**
   * What the key's formula for a cell gives from the other cells, even if that cell was replaced.
   */
  ValueEval expected(SheetArea cell) {
    return resultOf(key, cell, evaluator);
  }

  /** What a cell's formula in one workbook gives in a changed copy; blank if there is no result. */
  static ValueEval resultOf(Workbook original, SheetArea cell, WorkbookEvaluator copy) {
    SheetArea block = original.formulaBlock(cell);
    if (!(original.cell(block).formula() instanceof CellFormula.Own formula)) {
      return BlankEval.instance;
    }
    Area area = block.area();
    boolean array = formula instanceof CellFormula.Array;
    try {
      ValueEval result =
          copy.evaluate(
              formula.tree(), copy.book().sheet(block.sheet()), area.top(), area.left(), array);
      return array
          ? ValueConverter.filled(
              result, cell.area().top() - area.top(), cell.area().left() - area.left())
          : ValueConverter.shown(result, area.top(), area.left());
    } catch (UncomputableException e) {
      return BlankEval.instance;
    }
  }

  /** Whether a mark's answer is what any of these gives. 0 follows from 0 by almost any formula. */
  static boolean anyGives(List<Reworking> reworkings, Marks.Mark mark, double tolerance) {
    return !isZero(mark.value())
        && reworkings.stream()
            .anyMatch(one -> mark.given().matches(one.expected(mark.cell()), tolerance));
  }

  static boolean isZero(ValueEval value) {
    return value instanceof NumberEval number && number.getNumberValue() == 0;
  }
}
