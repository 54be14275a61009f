package org.popsheet.calc.internal.menu.insert;

import org.popsheet.internal.support.text.Message;

/** A table cannot be made from the selected cells, or cannot go where it was asked for. */
final class CannotInsertException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  CannotInsertException(Message reason) {
    this.reason = reason;
  }

  Message reason() {
    return reason;
  }
}
