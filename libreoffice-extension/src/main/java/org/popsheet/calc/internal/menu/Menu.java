package org.popsheet.calc.internal.menu;

import com.sun.star.frame.theDesktop;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import org.popsheet.calc.internal.dialog.CalcWindow;

/**
 * Runs the menu's commands. They are {@code service:} URLs because those, unlike a protocol
 * handler's, let Calc draw the menu without starting Java.
 */
public final class Menu extends WeakBase implements XJobExecutor {
  /** What stands before a command in its URL. */
  public static final String URL = "service:org.popsheet.Menu?";

  private final XComponentContext context;

  public Menu(XComponentContext context) {
    this.context = context;
  }

  @Override
  public void trigger(String command) {
    CalcWindow window = CalcWindow.of(context, theDesktop.get(context).getCurrentFrame());
    window.runShowingFaults(
        () -> {
          window.dispatch(".uno:AcceptFormula"); // What is still being typed in a cell counts too.
          Commands.named(command).run(window);
        });
  }
}
