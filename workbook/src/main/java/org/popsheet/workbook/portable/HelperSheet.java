package org.popsheet.workbook.portable;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The hidden sheet on which portable formulas keep their steps and their copies of inputs. Users'
 * files hold this layout, and {@link CallRestorer} reads it. The name {@value #MARKER_NAME} points
 * to the sheet. A call that uses the sheet is written {@code IF(PopSheet!$B$7,result,NA())}, where
 * row 7 has the function's name in A, in B whether the result still holds, and from C on each
 * argument as {@code IF(FALSE,argument,"")}, so that its references follow rows that a user
 * inserts.
 *
 * <p>Trees given to this class are written as if in cell A1, and name the sheet of each reference.
 */
final class HelperSheet {
  static final String MARKER_NAME = "PopSheet_helper";
  static final int VALIDITY_COLUMN = 1;
  static final int FIRST_ARGUMENT_COLUMN = 2;

  /** A form repeats its arguments, so a longer one is worked out once, on this sheet. */
  private static final int MAX_REPEATED_NODES = 150;

  private final Workbook book;
  private final Message heading;
  private final Language language;
  private final Map<List<Object>, Ref> known = new HashMap<>();
  private final Set<Expr> validityCells = new HashSet<>();
  private @Nullable Sheet sheet;
  private int nextRow = 2;

  HelperSheet(Workbook book, Message heading, Language language) {
    this.book = book;
    this.heading = heading;
    this.language = language;
  }

  /** Whether a formula may hold several copies of an argument: it is short, and is not random. */
  static boolean mayRepeat(Expr argument) {
    int[] nodes = {0};
    return !argument.anyMatch(
        node ->
            ++nodes[0] > MAX_REPEATED_NODES
                || (node instanceof Expr.Call call && call.name().startsWith("RAND")));
  }

  static Expr all(List<Expr> conditions) {
    return conditions.isEmpty() ? new Expr.Bool(true) : new Expr.Call("AND", conditions);
  }

  private Sheet sheet() {
    if (sheet == null) {
      sheet = book.addSheet("PopSheet", true);
      sheet.set(0, 0, Cell.EMPTY.holding(new StringEval(heading.in(language))));
      book.names().removeIf(name -> name.name().equalsIgnoreCase(MARKER_NAME));
      book.names().add(DefinedName.hidden(MARKER_NAME, Ref.to(sheet.name(), Area.cell(0, 0))));
    }
    return sheet;
  }

  /** Takes the next rows for something, unless it is there already. */
  private Ref allocateOnce(List<Object> key, int rows, int columns, Consumer<Area> write) {
    Ref ref = known.get(key);
    if (ref == null) {
      Area area =
          new Area(nextRow, VALIDITY_COLUMN, nextRow + rows - 1, VALIDITY_COLUMN + columns - 1);
      if (area.bottom() >= Area.ROWS || area.right() >= Area.COLUMNS) {
        throw new NoPortableFormException(PortableConverter.TEXTS.get("full"));
      }
      nextRow += rows;
      ref = Ref.to(sheet().name(), area);
      write.accept(area);
      known.put(key, ref);
    }
    return ref;
  }

  /** Cells that hold an array formula. */
  Ref step(Expr tree, int rows, int columns) {
    return step(new StepFormula(tree), rows, columns);
  }

  Ref step(StepFormula formula, int rows, int columns) {
    requireFit(formula);
    return allocateOnce(
        List.of(formula, rows, columns),
        rows,
        columns,
        area ->
            sheet()
                .setArray(
                    area.top(),
                    VALIDITY_COLUMN,
                    new CellFormula.Array(formula.in(area.top(), VALIDITY_COLUMN), rows, columns)));
  }

  /** Cells that hold constants. */
  Ref copy(Value.Grid values) {
    return allocateOnce(
        List.of(values),
        values.rows(),
        values.columns(),
        area -> {
          for (int row = 0; row < values.rows(); row++) {
            for (int column = 0; column < values.columns(); column++) {
              sheet()
                  .set(
                      area.top() + row,
                      VALIDITY_COLUMN + column,
                      Cell.EMPTY.holding(ValueConverter.toPoi(values.get(row, column))));
            }
          }
        });
  }

  /**
   * Records a call, and returns the formula that gives its result while all the conditions hold.
   */
  Expr guarded(String function, List<Expr> arguments, List<Expr> conditions, Expr result) {
    Ref validity =
        allocateOnce(
            List.of(function, arguments, conditions),
            1,
            1,
            area -> {
              int row = area.top();
              sheet().set(row, 0, Cell.EMPTY.holding(new StringEval(function)));
              put(
                  row,
                  VALIDITY_COLUMN,
                  all(
                      Stream.concat(conditions.stream(), Stream.of(afterEveryEdit(sheet())))
                          .toList()));
              for (int i = 0; i < arguments.size(); i++) {
                if (!(arguments.get(i) instanceof Expr.Omitted)) {
                  put(
                      row,
                      FIRST_ARGUMENT_COLUMN + i,
                      Expr.call(
                          "IF",
                          new Expr.Bool(false),
                          withoutResults(arguments.get(i)),
                          new Expr.Text("")));
                }
              }
            });
    validityCells.add(validity);
    return Expr.call("IF", validity, result, Expr.call("NA"));
  }

  /**
   * A formula that gives 1, and is computed again after every edit, as OFFSET is. Calc loads an
   * array formula as not yet computed, and such a cell tells no other of a change in its inputs. A
   * cell that read only array formulas would keep its saved number, so it reads this too.
   */
  static Expr afterEveryEdit(Sheet hidden) {
    Expr zero = new Expr.Num(0);
    return Expr.call(
        "ROWS", Expr.call("OFFSET", Ref.to(hidden.name(), Area.cell(0, 0)), zero, zero));
  }

  /** A call within a recorded argument is restored from its own row, so its result is left out. */
  private Expr withoutResults(Expr argument) {
    return argument instanceof Expr.Call call
            && call.name().equals("IF")
            && validityCells.contains(call.arguments().get(0))
        ? Expr.call("IF", call.arguments().get(0), new Expr.Num(0), Expr.call("NA"))
        : argument.mapChildren(this::withoutResults);
  }

  private static void requireFit(StepFormula formula) {
    if (!formula.fitsInCell()) {
      throw new NoPortableFormException(PortableConverter.TEXTS.get("differs"));
    }
  }

  private void put(int row, int column, Expr tree) {
    requireFit(new StepFormula(tree));
    sheet().set(row, column, Cell.EMPTY.holding(new CellFormula.Plain(tree.moved(row, column))));
  }
}
