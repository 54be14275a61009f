package org.popsheet.calc.internal.menu.jobs;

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
}
