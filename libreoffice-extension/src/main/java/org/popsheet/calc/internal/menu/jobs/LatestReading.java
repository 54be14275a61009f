package org.popsheet.calc.internal.menu.jobs;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.popsheet.calc.internal.Uno;
import org.popsheet.workbook.jobs.JobMonitor;

/**
 * Reads files for a form as the user types, off the interface's thread. Readings run one at a time,
 * and only the last that was asked for is delivered.
 */
public final class LatestReading {
  /** Longer than the pause between two keys. */
  private static final int DELAY_MILLISECONDS = 250;

  private final JobForm form;
  private final AtomicInteger latest = new AtomicInteger();

  public LatestReading(JobForm form) {
    this.form = form;
    form.dialog().onClose(this::discard);
  }

  /**
   * Holds the form back until the work is done, and then runs the action that it gave on the
   * interface's thread. If the work is refused, the form says why.
   *
   * @param work may end early once its monitor is cancelled
   */
  public void start(Function<JobMonitor, Runnable> work) {
    int number = latest.incrementAndGet();
    JobMonitor monitor =
        new JobMonitor() {
          @Override
          public boolean isCancelled() {
            return number != latest.get();
          }
        };
    form.setReady(false);
    JobThread.start(
        () -> {
          Uno.run(() -> Thread.sleep(DELAY_MILLISECONDS));
          Runnable action = read(work, monitor);
          if (!monitor.isCancelled()) {
            form.window().runLater(() -> deliver(action, monitor));
          }
        });
  }

  private synchronized Runnable read(Function<JobMonitor, Runnable> work, JobMonitor monitor) {
    return monitor.isCancelled()
        ? () -> {}
        : JobThread.attempt(
            () -> work.apply(monitor),
            problems -> () -> form.say(MessageText.lists(problems, List.of())));
  }

  private void deliver(Runnable action, JobMonitor monitor) {
    if (!monitor.isCancelled()) {
      try {
        action.run();
      } finally {
        form.setReady(true);
      }
    }
  }

  /** Forgets the reading that is under way. */
  public void discard() {
    latest.incrementAndGet();
    form.setReady(true);
  }
}
