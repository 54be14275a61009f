package org.popsheet.internal.spreadsheet.declaration;

import org.popsheet.internal.support.text.Message;

/** An argument of the wrong kind or shape: {@code #VALUE!}. */
public final class ArgumentTypeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;

  public ArgumentTypeException(Message reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}
