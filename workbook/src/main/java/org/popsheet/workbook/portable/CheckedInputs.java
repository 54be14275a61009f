package org.popsheet.workbook.portable;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * A template's word that it checks its own inputs. The name {@value #MARKER_NAME} points to the
 * cell that is TRUE when they are good. If {@code data_ok} names that cell too, the call in {@code
 * IF(data_ok,LOGISTIC(...),"")} is written with no guards.
 */
final class CheckedInputs {
  static final String MARKER_NAME = "PopSheet_checked";

  /** The functions that turn an error in any argument into an ordinary value. */
  private static final Set<String> ERROR_TESTS =
      Set.of("ISERR", "ISERROR", "ISNA", "ISNUMBER", "ISTEXT", "COUNT", "ERROR.TYPE", "TYPE");

  private static final Set<String> ERROR_FALLBACKS = Set.of("IFERROR", "IFNA", "_xlfn.IFNA");

  private final @Nullable Expr flag;

  CheckedInputs(Workbook book) {
    flag = book.name(MARKER_NAME, null).map(DefinedName::tree).orElse(null);
  }

  boolean isDeclared() {
    return flag != null;
  }

  /** Whether an argument is the branch that a visible cell takes when the inputs are good. */
  boolean covers(Expr.Call call, int index, CallContext context) {
    return flag != null
        && index == 1
        && call.name().equals("IF")
        && context.inCell()
        && !context.sheet().isHidden()
        && call.arguments().get(0) instanceof Expr.Name name
        && context
            .book()
            .name(name.name(), context.sheet().name())
            .filter(defined -> defined.tree().equals(flag))
            .isPresent();
  }

  /** Whether a function looks for an error in this argument, so that no guard in it may go. */
  static boolean catchesErrors(Expr.Call call, int index) {
    return ERROR_TESTS.contains(call.name())
        || (index == 0 && ERROR_FALLBACKS.contains(call.name()));
  }
}
