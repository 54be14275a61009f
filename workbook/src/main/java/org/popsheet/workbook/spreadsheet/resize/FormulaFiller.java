package org.popsheet.workbook.spreadsheet.resize;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/**
 * Writes one column of a resized table at its new length, as a user would with the fill handle:
 * formulas are filled down, a series such as 1, 2, 3 is continued, and striped formats alternate.
 * When columns are resized, it writes one row; see {@link Axis}.
 */
final class FormulaFiller {
  /** Allows for rounding in typed series such as 0.1, 0.2, 0.3, as a share of the step. */
  private static final double STEP_TOLERANCE = 1e-9;

  private final RowMapping mapping;
  private final ResizedRows resized;
  private final int column;
  private final List<Cell> old = new ArrayList<>();

  FormulaFiller(RowMapping mapping, Sheet sheet, ResizedRows resized, int column) {
    this.mapping = mapping;
    this.resized = resized;
    this.column = column;
    for (int row = resized.first(); row <= resized.last(); row++) {
      Cell cell = mapping.axis.get(sheet, row, column);
      old.add(cell.formula() instanceof CellFormula.Member ? cell.emptied() : cell);
    }
  }

  /** Whether the cells were typed, and follow no pattern that could be carried on. */
  boolean isTyped() {
    return resized.receivesData()
        && !resized.requestedColumns().get(column)
        && old.stream().allMatch(cell -> cell.formula() == null)
        && step().isEmpty()
        && old.stream()
                .map(cell -> ValueConverter.text(Objects.requireNonNull(cell.value())))
                .distinct()
                .count()
            > 1;
  }

  boolean hasNumbers() {
    return old.stream().anyMatch(cell -> cell.value() instanceof NumberEval);
  }

  void writeTo(Sheet rebuilt) {
    if (old.stream().allMatch(Cell.EMPTY::equals)) {
      return;
    }
    int first = resized.first() + mapping.offset(resized.sheet(), resized.first(), column, column);
    boolean typed = isTyped();
    OptionalDouble step = step();
    Cell previous = Cell.EMPTY;
    int previousSource = -1;
    boolean repeats = false;
    for (int index = 0; index < resized.count(); index++) {
      int source = source(index);
      Cell cell = old.get(source);
      if (typed) {
        cell = cell.emptied();
      } else if (step.isPresent()) {
        cell = cell.holding(ValueConverter.of(seriesTerm(step.getAsDouble(), index)));
      } else if (cell.formula() instanceof CellFormula.Own own) {
        // Copies of one row that are equal twice stay equal, and share their tree.
        repeats &= source == previousSource;
        if (!repeats) {
          Expr tree =
              shifterAt(source)
                  .copy(own.tree(), first + index, source, index, filledDownTest(source));
          repeats = source == previousSource && tree.equals(previous.tree());
          cell = cell.holding(own.with(FormulaRewriting.sharing(tree, previous)));
        } else {
          cell = previous;
        }
      }
      previous = cell;
      previousSource = source;
      int style = style(index, source);
      mapping.axis.set(
          rebuilt, first + index, column, cell.style() == style ? cell : cell.withStyle(style));
    }
  }

  /**
   * The old row that a new row copies. When too few rows show which formula is the usual one, it
   * takes one whose neighbours will exist.
   */
  private int source(int index) {
    int last = resized.size() - 1;
    if (resized.count() == 1) {
      return readsRowAt(0, 1) && !readsRowAt(last, -1) ? last : 0;
    }
    boolean firstIsUsual =
        readsRowAt(0, 1) || (old.get(0).tree() != null && old.get(last).tree() == null);
    if (last == 1 && index < resized.count() - 1 && firstIsUsual && !readsRowAt(last, -1)) {
      return 0;
    }
    return resized.source(index);
  }

  /** Whether an old row's formula reads the row that is {@code step} rows below it. */
  private boolean readsRowAt(int source, int step) {
    return references(source).stream()
        .anyMatch(
            ref ->
                ref.isOn(resized.sheet(), resized.sheet())
                    && ref.top().equals(new Ref.Edge(step, true))
                    && ref.bottom().equals(ref.top()));
  }

  /** The style of a new row's cell. Added rows continue alternating stripes. */
  private int style(int index, int source) {
    boolean added = index > source && index < resized.count() - 1;
    boolean striped =
        added
            && source > 1
            && old.get(source).style() == old.get(source - 2).style()
            && (index - source) % 2 == 1;
    return old.get(striped ? source - 1 : resized.source(index)).style();
  }

  private ReferenceShifter shifterAt(int source) {
    return new ReferenceShifter(mapping, resized.sheet(), resized.first() + source, column);
  }

  /**
   * People leave out "$", so the neighbouring rows decide: an end of a reference was filled down if
   * a neighbour has it at the same distance, and was not if a neighbour points to the very same
   * row.
   */
  private ReferenceShifter.FilledDownTest filledDownTest(int source) {
    return (ref, top) -> {
      Ref.Edge edge = top ? ref.top() : ref.bottom();
      if (!edge.relative()) {
        return false;
      } else if (neighbourHas(source, ref, top, 0)) {
        return true;
      }
      return !neighbourHas(source, ref, top, 1)
          && shifterAt(source).resizedContaining(ref, top) != null;
    };
  }

  private boolean neighbourHas(int source, Ref ref, boolean top, int drift) {
    for (int step : new int[] {-1, 1}) {
      Ref.Edge wanted = new Ref.Edge((top ? ref.top() : ref.bottom()).at() - step * drift, true);
      for (Ref other : references(source + step)) {
        if (Objects.equals(other.sheets(), ref.sheets())
            && other.left().equals(ref.left())
            && other.isRange() == ref.isRange()
            && (top ? other.top() : other.bottom()).equals(wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Ref> references(int source) {
    Expr tree = source < 0 || source >= old.size() ? null : old.get(source).tree();
    return tree == null ? List.of() : tree.references().stream().map(mapping.axis::orient).toList();
  }

  /** The step between typed numbers such as 1, 2, 3, if they rise or fall evenly. */
  private OptionalDouble step() {
    if (old.size() < 2
        || (resized.receivesData() && resized.requestedColumns().get(column))
        || !old.stream().allMatch(c -> c.formula() == null && c.value() instanceof NumberEval)) {
      return OptionalDouble.empty();
    }
    double step =
        BigDecimal.valueOf(number(1)).subtract(BigDecimal.valueOf(number(0))).doubleValue();
    // Any two numbers are evenly spaced, so two must count by ones.
    boolean even =
        (old.size() > 2 || step == 1)
            && IntStream.range(0, old.size())
                .allMatch(
                    i ->
                        Math.abs(number(i) - seriesTerm(step, i))
                            <= STEP_TOLERANCE * Math.abs(step));
    return even ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  private double seriesTerm(double step, int index) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(index))
        .add(BigDecimal.valueOf(number(0)))
        .doubleValue();
  }

  private double number(int index) {
    return ((NumberEval) Objects.requireNonNull(old.get(index).value())).getNumberValue();
  }
}
