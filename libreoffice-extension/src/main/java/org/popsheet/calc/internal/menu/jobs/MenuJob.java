package org.popsheet.calc.internal.menu.jobs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.jobs.JobMonitor;

/** What a form's main button starts. It is made on the interface's thread, and run on another. */
public interface MenuJob {
  /** Throws what a {@link Job} does. It must not touch the form or the document. */
  Outcome run(JobMonitor monitor);

  /**
   * How a job ended well.
   *
   * @param summary what was done, which stands above the problems and the notes
   * @param details what stands below them
   * @param opening opens what was made, on the interface's thread, and gives its window
   */
  record Outcome(List<Message> summary, List<Message> details, UnaryOperator<CalcWindow> opening) {}

  /** Makes the job from what a form holds, or throws a {@link Refusal} of it. */
  interface Factory {
    MenuJob make(boolean replaceExisting);
  }
}
