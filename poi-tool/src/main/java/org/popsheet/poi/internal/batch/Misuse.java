package org.popsheet.poi.internal.batch;

import java.util.List;
import org.popsheet.internal.text.Message;
import org.popsheet.poi.internal.Refusal;

/** A request that is wrong whatever its files hold. The command line exits with status 2. */
public final class Misuse extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final Refusal refusal;

  public Misuse(Message problem) {
    this(new Refusal(problem));
  }

  public Misuse(Refusal refusal) {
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
