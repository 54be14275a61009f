package org.popsheet.workbook.classroom.handout;

import java.util.List;
import java.util.function.Consumer;
import org.popsheet.internal.support.text.Message;

/** Does one phase of a long piece of work, so that its caller can show progress and cancel. */
public interface Phases {
  /** Does {@code work} for each item, in order. */
  <T> void run(Message phase, List<T> items, Consumer<T> work);
}
