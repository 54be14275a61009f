package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;

/** The portable form of QUASIEXTINCTION, for a table that holds only numbers. */
public final class QuasiExtinctionForm {
  /** Bounds years² × runs, the work. A larger table is stored as a guarded value. */
  private static final double MAX_WORK = 1e7;

  /** The columns of a sheet in Calc 7.3 and before. */
  private static final int MAX_RUNS = 1024;

  // The positions of the arguments.
  private static final int PATHS = 0;
  private static final int THRESHOLD = 1;

  private QuasiExtinctionForm() {}

  /** One product counts each run's low years so far, and another the runs that have had any. */
  public static Optional<String> write(PortableCall call) {
    Value.Grid paths = CellValues.grid(call.arguments().get(PATHS));
    if (call.arguments().get(THRESHOLD) instanceof Value.Grid
        || paths.columns() > MAX_RUNS
        || (double) paths.rows() * paths.rows() * paths.columns() > MAX_WORK
        || !CellValues.each(paths).allMatch(Value.Num.class::isInstance)) {
      return Optional.empty();
    }
    call.needsArrayFormula();
    return Optional.of(
        template(
                "IF(COUNT({paths})<ROWS({paths})*COLUMNS({paths}),#VALUE!,IF({threshold}+0<0,#NUM!,"
                    + "MMULT(1*(MMULT(1*(ROW({paths})>=TRANSPOSE(ROW({paths}))),"
                    + "1*({paths}<={threshold}+0))>0),TRANSPOSE(COLUMN({paths}))^0)"
                    + "/COLUMNS({paths})))")
            .with("paths", call.reference(PATHS))
            .with("threshold", call.argument(THRESHOLD))
            .fill());
  }
}
