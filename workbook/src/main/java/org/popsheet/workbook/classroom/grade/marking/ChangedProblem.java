package org.popsheet.workbook.classroom.grade.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.template.NamePrefix;

/**
 * The problem with its inputs as a student left them. A typed answer cannot be computed again with
 * the originals, so it may be right for these, as long as the problem is still theirs and no
 * easier. An input that fails that test is put back, which costs only the answers that depend on
 * it.
 */
final class ChangedProblem {
  /** By how many times an input may grow or shrink. */
  private static final double MAX_FACTOR = 10;

  /** Numbers that agree this far spare the student the work of telling them apart. */
  private static final MathContext ALIKE = new MathContext(2);

  private final WorkedProblem key;
  private final Map<SheetArea, ValueEval> allChanges = new HashMap<>();
  private final Map<SheetArea, ValueEval> fairChanges = new HashMap<>();
  private final Set<SheetArea> madeEasy = new HashSet<>();

  ChangedProblem(WorkedProblem key, List<Mark> changedInputs, OtherKeys others) {
    this.key = key;
    changedInputs.forEach(input -> allChanges.put(input.cell(), input.given().value()));
    Map<String, SheetArea> inputs = NamePrefix.IN.blocks(key.book());
    Map<String, List<ValueEval>> changed = new HashMap<>();
    inputs.forEach(
        (name, block) -> {
          if (block.cells().stream().anyMatch(allChanges::containsKey)) {
            changed.put(name, block.cells().stream().map(this::asLeft).toList());
          }
        });
    if (changed.size() > (inputs.size() + 1) / 2) {
      return;
    }
    changed.keySet().removeAll(others.borrowedInputs(changed));
    inputs.forEach(
        (name, block) -> {
          List<ValueEval> values = changed.get(name);
          if (values != null && isAsHard(WorkbookCells.values(key.book(), block), values)) {
            block.cells().stream()
                .filter(allChanges::containsKey)
                .forEach(cell -> fairChanges.put(cell, asLeft(cell)));
          }
        });
    if (!fairChanges.isEmpty()) {
      findEasyQuestions();
    }
  }

  private ValueEval asLeft(SheetArea input) {
    return allChanges.getOrDefault(input, WorkbookCells.value(key.book(), input));
  }

  private static boolean isAsHard(List<ValueEval> original, List<ValueEval> now) {
    double before = size(original);
    double after = size(now);
    if (before == 0) { // A choice among words, or an input that was 0 or empty.
      return now.stream().noneMatch(value -> ValueConverter.text(value).isBlank());
    }
    return after != 1
        && Math.max(after / before, before / after) <= MAX_FACTOR * (1 + 1e-9)
        && keepsVariety(original, now);
  }

  private static double size(List<ValueEval> values) {
    return values.stream()
        .mapToDouble(value -> value instanceof NumberEval n ? Math.abs(n.getNumberValue()) : 0)
        .max()
        .orElse(0);
  }

  /** Inputs that are each fair may be trivial together: from N₀ = K, every size is K. */
  private void findEasyQuestions() {
    Reworking reworked = new Reworking(key.book(), fairChanges);
    for (Map<SheetArea, ValueEval> question : key.answers().values()) {
      List<ValueEval> now = question.keySet().stream().map(reworked::value).toList();
      if (!keepsVariety(question.values(), now)) {
        madeEasy.addAll(question.keySet());
      }
    }
  }

  private static boolean keepsVariety(Collection<ValueEval> original, Collection<ValueEval> now) {
    return 2 * different(now) >= different(original);
  }

  private static long different(Collection<ValueEval> values) {
    return values.stream()
        .map(
            value ->
                value instanceof NumberEval number
                    ? (Object) new BigDecimal(number.getNumberValue()).round(ALIKE).doubleValue()
                    : ValueConverter.text(value))
        .distinct()
        .count();
  }

  /** Every input cell that was changed, with its value now. */
  Map<SheetArea, ValueEval> allChanges() {
    return allChanges;
  }

  /** The changes for which a typed answer may be right. */
  Map<SheetArea, ValueEval> fairChanges() {
    return fairChanges;
  }

  /** Whether those changes leave this answer as much work as it was. */
  boolean stillAsks(Mark mark) {
    return !fairChanges.isEmpty() && !madeEasy.contains(mark.cell());
  }
}
