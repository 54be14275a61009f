package org.popsheet.workbook.spreadsheet.eval;

import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/**
 * A formula that cannot be computed here, though a spreadsheet might. It is not an error value, so
 * that IFERROR cannot turn it into a wrong number.
 */
public final class UncomputableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ErrorCode code;
  private final transient Message reason;

  private final boolean circular;

  UncomputableException(ErrorCode code, Message reason) {
    this(code, reason, false);
  }

  private UncomputableException(ErrorCode code, Message reason, boolean circular) {
    super(null, null, false, false);
    this.circular = circular;
    this.code = code;
    this.reason = reason;
  }

  /** A formula depends on itself, through this cell or name. */
  static UncomputableException circular(String through) {
    return new UncomputableException(
        ErrorCode.REF, WorkbookEvaluator.TEXTS.get("circular", through), true);
  }

  boolean isCircular() {
    return circular;
  }

  public Message reason() {
    return reason;
  }

  /** As a result is reported. */
  public Value.Failure asFailure() {
    return new Value.Failure(code, reason);
  }
}
