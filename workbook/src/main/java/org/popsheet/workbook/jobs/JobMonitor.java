package org.popsheet.workbook.jobs;

import java.util.concurrent.CancellationException;
import org.popsheet.internal.support.text.Message;

/** Hears how a {@link Job} is going, and can cancel it. By default it does neither. */
public interface JobMonitor {
  /** Ignores everything, and never cancels. */
  JobMonitor NONE = new JobMonitor() {};

  /** A job of several phases starts the next, such as "Marking". Progress counts from 0 again. */
  default void phase(Message name) {}

  /** So many workbooks are done. The total may grow, as inputs turn out to hold several. */
  default void progress(int done, int total) {}

  /** Something that the user should know although all went well. The same note may come again. */
  default void note(Message note) {}

  /** A part of the work failed, and the rest goes on. */
  default void problem(Message problem) {}

  /** Asked between workbooks. */
  default boolean isCancelled() {
    return false;
  }

  /** Ends the job with a {@link CancellationException} if it has been cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
