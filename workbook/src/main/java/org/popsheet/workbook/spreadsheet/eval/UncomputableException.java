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

  UncomputableException(ErrorCode code, Message reason) {
    super(null, null, false, false);
    this.code = code;
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }

  /** As a result is reported. */
  public Value.Failure asFailure() {
    return new Value.Failure(code, reason);
  }
}
