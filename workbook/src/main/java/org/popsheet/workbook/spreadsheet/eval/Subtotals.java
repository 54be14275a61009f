package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** SUBTOTAL and AGGREGATE, which pass over hidden rows and over other subtotals. */
final class Subtotals {
  /** The functions, by their numbers from 1. */
  private static final List<String> FUNCTIONS =
      List.of(
          "AVERAGE",
          "COUNT",
          "COUNTA",
          "MAX",
          "MIN",
          "PRODUCT",
          "STDEV",
          "STDEVP",
          "SUM",
          "VAR",
          "VARP",
          "MEDIAN",
          "MODE",
          "LARGE",
          "SMALL",
          "PERCENTILE",
          "QUARTILE",
          "PERCENTILE.EXC",
          "QUARTILE.EXC");

  private static final int LAST_OF_SUBTOTAL = 11;

  /** From LARGE on, a function takes one array and a number. */
  private static final int FIRST_WITH_PARAMETER = 14;

  /**
   * Added to a function's number, it makes SUBTOTAL pass over rows that were hidden by hand too.
   */
  private static final int ALL_HIDDEN = 100;

  private record Skipped(boolean filtered, boolean hidden, boolean errors, boolean subtotals) {}

  private Subtotals() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SUBTOTAL" -> BuiltinFunction.of(Signature.of(VALUE, RANGE), Subtotals::subtotal);
      case "AGGREGATE" ->
          BuiltinFunction.of(Signature.of(VALUE, VALUE, ARRAY, VALUE), Subtotals::aggregate);
      default -> null;
    };
  }

  private static ValueEval subtotal(BuiltinCall call) throws EvaluationException {
    int code = call.integer(0);
    int function = code > ALL_HIDDEN ? code - ALL_HIDDEN : code;
    BuiltinCall.require(function >= 1 && function <= LAST_OF_SUBTOTAL, ErrorEval.VALUE_INVALID);
    List<ValueEval> values = new ArrayList<>();
    for (int i = 1; i < call.size(); i++) {
      collect(call, call.area(i), new Skipped(true, code > ALL_HIDDEN, false, true), values);
    }
    return apply(call, function, values);
  }

  private static ValueEval aggregate(BuiltinCall call) throws EvaluationException {
    int function = call.integer(0);
    int options = call.integer(1);
    BuiltinCall.require(
        function >= 1 && function <= FUNCTIONS.size() && options >= 0 && options <= 7,
        ErrorEval.VALUE_INVALID);
    if (function < FIRST_WITH_PARAMETER
        && (call.size() > 3 || !(call.raw(2) instanceof RangeValue))) {
      throw call.notComputed();
    }
    boolean hidden = (options & 1) != 0;
    List<ValueEval> values = new ArrayList<>();
    collect(
        call,
        call.area(2),
        new Skipped(hidden, hidden, (options & 2) != 0, (options & 4) == 0),
        values);
    return apply(call, function, values);
  }

  private static ValueEval apply(BuiltinCall call, int function, List<ValueEval> values)
      throws EvaluationException {
    values.add(BlankEval.instance); // An array cannot be empty.
    ValueEval array = new ArrayValue(values.size(), 1, (row, column) -> values.get(row));
    ValueEval[] arguments =
        function < FIRST_WITH_PARAMETER
            ? new ValueEval[] {array}
            : new ValueEval[] {array, call.raw(3)};
    String name = FUNCTIONS.get(function - 1);
    return Objects.requireNonNull(BuiltinRegistry.find(name))
        .body()
        .apply(new BuiltinCall(name, arguments, call.context()));
  }

  private static void collect(
      BuiltinCall call, AreaEval area, Skipped skipped, List<ValueEval> values) {
    for (int row = 0; row < area.getHeight(); row++) {
      if (area instanceof RangeValue range
          && skipped.filtered()
          && range.isRowHidden(row)
          && (skipped.hidden() || isFiltered(call, range, range.getFirstRow() + row))) {
        continue;
      }
      for (int column = 0; column < area.getWidth(); column++) {
        if (!(skipped.subtotals() && area.isSubTotal(row, column))) {
          ValueEval value = area.getRelativeValue(row, column);
          values.add(skipped.errors() && value instanceof ErrorEval ? BlankEval.instance : value);
        }
      }
    }
  }

  /**
   * Whether a filter hid a row. A file says only that the row is hidden, so it is in doubt if it
   * lies under a filter that chooses nothing, or outside one that does.
   */
  private static boolean isFiltered(BuiltinCall call, RangeValue range, int row) {
    Workbook book = range.evaluator().book();
    Sheet sheet = book.sheets().get(range.getFirstSheetIndex());
    List<XmlElement> filters = new ArrayList<>(sheet.frame().child("autoFilter").stream().toList());
    book.parts()
        .related(sheet.path(), "table")
        .forEach(path -> filters.addAll(book.parts().xml(path).find("autoFilter")));
    boolean under = false;
    boolean filtering =
        sheet
            .frame()
            .child("sheetPr")
            .filter(settings -> Set.of("1", "true").contains(settings.get("filterMode")))
            .isPresent();
    for (XmlElement filter : filters) {
      Area area = filter.get("ref").isEmpty() ? Area.cell(0, 0) : Area.parse(filter.get("ref"));
      boolean covers = row > area.top() && row <= area.bottom();
      boolean chooses = filter.child("filterColumn").isPresent();
      if (covers && chooses) {
        return true;
      }
      under |= covers;
      filtering |= chooses;
    }
    if (under || filtering) {
      call.unchecked();
    }
    return filtering;
  }
}
