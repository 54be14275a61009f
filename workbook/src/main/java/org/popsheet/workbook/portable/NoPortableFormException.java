package org.popsheet.workbook.portable;

import org.popsheet.internal.support.text.Message;

/** A call that can be written neither in built-in functions nor as a guarded value. */
final class NoPortableFormException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Message reason;

  NoPortableFormException(Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }
}
