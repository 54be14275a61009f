package org.popsheet.calc.internal.menu.jobs;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.jobs.OrderedPool;

/** A thread on which the workbook library can work, as the interface's own thread cannot. */
public final class JobThread {
  private JobThread() {}

  public static Thread start(Runnable work) {
    Thread thread = new Thread(null, work, "popsheet-job", OrderedPool.STACK_BYTES);
    // Log4j and the XML parsers look here for their settings, and Calc's threads have no loader.
    thread.setContextClassLoader(JobThread.class.getClassLoader());
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** The work's result, or else what {@code failed} makes of whatever stopped it. */
  public static <T> T attempt(Supplier<T> work, Function<List<Message>, T> failed) {
    try {
      return FailureMessages.attempt("PopSheet", work, failed);
    } catch (InvalidRequestException invalid) {
      return failed.apply(invalid.problems());
    } catch (LinkageError damaged) {
      return failed.apply(List.of(JobForm.TEXTS.get("damaged", damaged)));
    }
  }
}
