package org.popsheet.calc.internal.menu.classroom;

import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;

/** Mark a class: the marked copies, the summary, and what Moodle or Canvas takes back. */
public final class GradeCommand implements Command {
  @Override
  public void run(CalcWindow window) {
    new GradeForm(window).show();
  }
}
