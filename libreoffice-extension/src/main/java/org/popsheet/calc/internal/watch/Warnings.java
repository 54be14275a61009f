package org.popsheet.calc.internal.watch;

import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.atomic.AtomicBoolean;
import org.popsheet.calc.internal.AddIn;
import org.popsheet.calc.internal.arrays.FormulaRepair;
import org.popsheet.calc.internal.dialog.CalcWindow;

/** The service through which the add-in starts the watch, and a bar's button asks for a repair. */
public final class Warnings extends WeakBase implements XJobExecutor {
  static final String REPAIR_URL = "service:" + AddIn.WARNINGS_SERVICE + "?repair";

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private final XComponentContext context;

  public Warnings(XComponentContext context) {
    this.context = context;
  }

  @Override
  public void trigger(String command) {
    if (!command.equals(AddIn.START_WARNINGS)) {
      CalcWindow window = CalcWindow.of(context, theDesktop.get(context).getCurrentFrame());
      // Later, since the button that was pressed goes with its bar.
      window.runLater(() -> FormulaRepair.repairAll(window));
    } else if (!STARTED.getAndSet(true)) {
      new OpenDocuments(context).start();
    }
  }
}
