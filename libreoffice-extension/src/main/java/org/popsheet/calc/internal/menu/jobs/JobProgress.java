package org.popsheet.calc.internal.menu.jobs;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.jobs.MessageCollector;

/**
 * Keeps a running job's messages, tells the interface's thread how far it is, and can cancel it.
 */
final class JobProgress extends MessageCollector {
  /** How far a job is. The total is 0 until it is known. */
  record Step(Message phase, int done, int total) {}

  private final CalcWindow window;
  private final Consumer<Step> display;
  private final AtomicBoolean displayPending = new AtomicBoolean();
  private volatile Step step = new Step(JobForm.TEXTS.get("working"), 0, 0);
  private volatile boolean cancelled;

  JobProgress(CalcWindow window, Consumer<Step> display) {
    this.window = window;
    this.display = display;
  }

  @Override
  public void phase(Message name) {
    advance(new Step(name, 0, 0));
  }

  @Override
  public void progress(int done, int total) {
    advance(new Step(step.phase(), done, total));
  }

  /** However fast the steps come, only one waits to be drawn. */
  private void advance(Step next) {
    step = next;
    if (!displayPending.getAndSet(true)) {
      window.runLater(
          () -> {
            displayPending.set(false);
            display.accept(step);
          });
    }
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
