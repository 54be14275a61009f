package org.popsheet.calc.internal.menu;

import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;

/** Function reference. */
final class ReferenceCommand implements Command {
  @Override
  public void run(CalcWindow window) {
    ReferenceWindow.show(window);
  }
}
