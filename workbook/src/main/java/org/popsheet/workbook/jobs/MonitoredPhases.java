package org.popsheet.workbook.jobs;

import java.util.List;
import java.util.function.Consumer;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.handout.Phases;

/** Tells a monitor of each phase and step, and between steps lets it cancel, if that is allowed. */
record MonitoredPhases(JobMonitor monitor, boolean cancellable) implements Phases {
  @Override
  public <T> void run(Message phase, List<T> items, Consumer<T> work) {
    monitor.phase(phase);
    int done = 0;
    for (T item : items) {
      if (cancellable) {
        monitor.checkCancelled();
      }
      work.accept(item);
      monitor.progress(++done, items.size());
    }
  }
}
