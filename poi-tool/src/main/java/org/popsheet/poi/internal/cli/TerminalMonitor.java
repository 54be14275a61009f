package org.popsheet.poi.internal.cli;

import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.jobs.JobMonitor;

/**
 * Shows a job's progress, notes and problems as they come. A user cancels by ending the process.
 */
record TerminalMonitor(Terminal terminal) implements JobMonitor {
  @Override
  public void progress(int done, int total) {
    terminal.progress(done, total);
  }

  @Override
  public void note(Message note) {
    terminal.notes(List.of(note));
  }

  @Override
  public void problem(Message problem) {
    terminal.problems(List.of(problem));
  }
}
