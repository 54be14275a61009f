package org.popsheet.workbook.classroom.grade.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Finds typed values that were rightly worked from a slip by another formula than the key's.
 *
 * <p>A student who gets N₂ as K₂ − βN₁ uses a relation between two answers that holds whatever K₁
 * is. So if K₁ is moved until the key gives their wrong N₁, the key gives their N₂ too. Trying each
 * input so finds such relations without knowing them.
 */
record OtherRoutes(Workbook key, double tolerance) {
  private static final int MAX_STEPS = 20;

  // In the logarithm of the input, which thus keeps its sign.
  private static final double FIRST_STEP = -0.05;
  private static final double LONGEST_STEP = 1;

  /** Far closer than any answer is marked. */
  private static final double PRECISION = 1e-6;

  /** Those of the typed slips that follow from one of the slips, which are in the sheet's order. */
  List<Mark> followers(List<Mark> slips, List<Mark> typedSlips) {
    List<Mark> followers = new ArrayList<>();
    List<Mark> unexplained = new ArrayList<>(typedSlips);
    for (Mark slip : slips) {
      unexplained.remove(slip);
      if (unexplained.isEmpty() || followers.contains(slip)) {
        continue;
      }
      List<Reworking> givingSlip =
          NamePrefix.IN.blocks(key).values().stream()
              .filter(input -> input.area().size() == 1)
              .flatMap(input -> movedToGive(slip, input).stream())
              .toList();
      unexplained.stream()
          .filter(mark -> Reworking.anyGives(givingSlip, mark, tolerance))
          .forEach(followers::add);
      unexplained.removeAll(followers);
    }
    return followers;
  }

  /** The key with one input moved so that it gives the slip, if the secant method finds a way. */
  private Optional<Reworking> movedToGive(Mark slip, SheetArea input) {
    if (!(key.cell(input).value() instanceof NumberEval original
        && slip.value() instanceof NumberEval wanted
        && slip.right() instanceof NumberEval right)) {
      return Optional.empty();
    }
    double gap = right.getNumberValue() - wanted.getNumberValue();
    double step = FIRST_STEP;
    double shift = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      Reworking moved =
          new Reworking(
              key,
              Map.of(input, new NumberEval(original.getNumberValue() * Math.exp(shift + step))));
      double newGap =
          moved.value(slip.cell()) instanceof NumberEval result
              ? result.getNumberValue() - wanted.getNumberValue()
              : Double.POSITIVE_INFINITY;
      if (Math.abs(newGap) <= PRECISION * Math.abs(wanted.getNumberValue())) {
        return Optional.of(moved);
      } else if (newGap == gap) {
        break;
      } else if (Double.isInfinite(newGap) || (i > 0 && Math.abs(newGap) > Math.abs(gap))) {
        step /= 2; // It went beyond what the sheet accepts, or past a pole.
      } else {
        shift += step;
        step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step * newGap / (gap - newGap)));
        gap = newGap;
      }
    }
    return Optional.empty();
  }
}
