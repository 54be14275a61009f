package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/**
 * A call whose arguments lie in cells, which hold one thing when the workbook is converted and
 * another afterwards. An argument that is left out is null.
 *
 * @param live whether the portable form must give the function's number, and not an error
 */
record PortableCase(Declaration function, List<Value> before, List<Value> after, boolean live) {

  /** The cells that the call's result fills when it is converted. */
  Value.Grid extent() {
    return CellValues.grid(function.call(Arguments.of(before.toArray())));
  }

  /** Fails unless the cells hold the function's numbers, and an error wherever it gives one. */
  void check(Value.Grid actual) {
    Value whole = function.call(Arguments.of(after.toArray()));
    Value.Grid expected = CellValues.grid(whole);
    for (int row = 0; row < actual.rows(); row++) {
      for (int column = 0; column < actual.columns(); column++) {
        if (whole instanceof Value.Failure) {
          check(whole, actual.get(row, column));
        } else if (row < expected.rows() && column < expected.columns()) {
          check(expected.get(row, column), actual.get(row, column));
        }
      }
    }
  }

  private void check(Value expected, Value actual) {
    if (expected instanceof Value.Failure) {
      assertThat(actual).as("%s", this).isInstanceOf(Value.Failure.class);
    } else if (expected instanceof Value.Num want && actual instanceof Value.Num got) {
      // Below 1E-290 a form may already have underflowed, and a 0 may be a rounding error.
      double error = want.value() == 0 ? 1e-12 : 1e-9 * Math.abs(want.value()) + 1e-290;
      assertThat(got.value()).as("%s", this).isCloseTo(want.value(), within(error));
    } else if ((live && !mayDecline()) || !(actual instanceof Value.Failure)) {
      assertThat(actual).as("%s", this).hasToString(expected.toString());
    }
  }

  /** A fit gives #N/A for new data on which it cannot prove its answer, such as equal counts. */
  private boolean mayDecline() {
    return function.name().matches("(EXPONENTIAL|LOGISTIC)FIT") && !before.equals(after);
  }

  @Override
  public String toString() {
    String text =
        function.name() + after + (before.equals(after) ? "" : ", converted as " + before);
    return text.length() > 600 ? text.substring(0, 600) + "…" : text;
  }
}
