package org.popsheet.workbook.io;

import java.util.List;
import org.popsheet.internal.support.text.Message;

/** A request that is wrong whatever its files hold. The command line exits with status 2. */
public final class InvalidRequestException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final Refusal refusal;

  public InvalidRequestException(Message problem) {
    this(new Refusal(problem));
  }

  public InvalidRequestException(Refusal refusal) {
    this.refusal = refusal;
  }

  public List<Message> problems() {
    return refusal.problems();
  }

  @Override
  public String getMessage() {
    return refusal.getMessage();
  }
}
