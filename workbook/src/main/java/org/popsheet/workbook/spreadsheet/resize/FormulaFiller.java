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

/** Writes one column of a span (or one row, across columns) at its new length. */
final class FormulaFiller {
  private final RowMapping moves;
  private final ResizedRows span;
  private final int across;
  private final List<Cell> old = new ArrayList<>();

  FormulaFiller(RowMapping moves, Sheet sheet, ResizedRows span, int across) {
    this.moves = moves;
    this.span = span;
    this.across = across;
    for (int line = span.first(); line <= span.last(); line++) {
      Cell cell = moves.axis.get(sheet, line, across);
      old.add(cell.formula() instanceof CellFormula.Member ? cell.emptied() : cell);
    }
  }

  /** Whether the cells were typed, and follow no pattern that could be carried on. */
  boolean isTyped() {
    return span.data()
        && !span.given().get(across)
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

  void writeTo(Sheet fresh) {
    if (old.stream().allMatch(Cell.EMPTY::equals)) {
      return;
    }
    int first = span.first() + moves.push(span.sheet(), span.first(), across, across);
    boolean typed = isTyped();
    OptionalDouble step = step();
    Cell previous = Cell.EMPTY;
    int previousSource = -1;
    boolean settled = false;
    for (int index = 0; index < span.count(); index++) {
      int source = source(index);
      Cell cell = old.get(source);
      if (typed) {
        cell = cell.emptied();
      } else if (step.isPresent()) {
        cell = cell.holding(ValueConverter.of(term(step.getAsDouble(), index)));
      } else if (cell.formula() instanceof CellFormula.Own own) {
        // Copies of one line that are equal twice stay equal, and share their tree.
        settled &= source == previousSource;
        if (!settled) {
          Expr tree =
              retargeter(source).copy(own.tree(), first + index, source, index, filling(source));
          settled = source == previousSource && tree.equals(previous.tree());
          cell = cell.holding(own.with(FormulaRewriting.sharing(tree, previous)));
        } else {
          cell = previous;
        }
      }
      previous = cell;
      previousSource = source;
      int style = style(index, source);
      moves.axis.set(
          fresh, first + index, across, cell.style() == style ? cell : cell.withStyle(style));
    }
  }

  /** With too few lines to show which is the usual one, take one whose neighbours are there. */
  private int source(int index) {
    int last = span.size() - 1;
    if (span.count() == 1) {
      return reaches(0, 1) && !reaches(last, -1) ? last : 0;
    }
    boolean firstIsUsual =
        reaches(0, 1) || (old.get(0).tree() != null && old.get(last).tree() == null);
    if (last == 1 && index < span.count() - 1 && firstIsUsual && !reaches(last, -1)) {
      return 0;
    }
    return span.source(index);
  }

  /** Whether a line's formula reads the line that is {@code step} away. */
  private boolean reaches(int source, int step) {
    return references(source).stream()
        .anyMatch(
            ref ->
                ref.isOn(span.sheet(), span.sheet())
                    && ref.top().equals(new Ref.Edge(step, true))
                    && ref.bottom().equals(ref.top()));
  }

  /** Added lines carry on stripes. */
  private int style(int index, int source) {
    boolean added = index > source && index < span.count() - 1;
    boolean striped =
        added
            && source > 1
            && old.get(source).style() == old.get(source - 2).style()
            && (index - source) % 2 == 1;
    return old.get(striped ? source - 1 : span.source(index)).style();
  }

  private ReferenceShifter retargeter(int source) {
    return new ReferenceShifter(moves, span.sheet(), span.first() + source, across);
  }

  /**
   * People leave out "$", so the neighbouring lines decide: an end was filled down if a neighbour
   * has it at the same distance, and was not if a neighbour points to the very same line.
   */
  private ReferenceShifter.Filling filling(int source) {
    return (ref, top) -> {
      Ref.Edge edge = top ? ref.top() : ref.bottom();
      if (!edge.relative()) {
        return false;
      } else if (neighbourHas(source, ref, top, 0)) {
        return true;
      }
      return !neighbourHas(source, ref, top, 1) && retargeter(source).spanOf(ref, top) != null;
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
    return tree == null ? List.of() : tree.references().stream().map(moves.axis::turn).toList();
  }

  /** The step between typed numbers such as 1, 2, 3, if they rise or fall evenly. */
  private OptionalDouble step() {
    if (old.size() < 2
        || (span.data() && span.given().get(across))
        || !old.stream().allMatch(c -> c.formula() == null && c.value() instanceof NumberEval)) {
      return OptionalDouble.empty();
    }
    double step =
        BigDecimal.valueOf(number(1)).subtract(BigDecimal.valueOf(number(0))).doubleValue();
    // Any two numbers are evenly spaced, so two must count by ones.
    boolean even =
        (old.size() > 2 || step == 1)
            && IntStream.range(0, old.size())
                .allMatch(i -> Math.abs(number(i) - term(step, i)) <= 1e-9 * Math.abs(step));
    return even ? OptionalDouble.of(step) : OptionalDouble.empty();
  }

  private double term(double step, int index) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(index))
        .add(BigDecimal.valueOf(number(0)))
        .doubleValue();
  }

  private double number(int index) {
    return ((NumberEval) Objects.requireNonNull(old.get(index).value())).getNumberValue();
  }
}
