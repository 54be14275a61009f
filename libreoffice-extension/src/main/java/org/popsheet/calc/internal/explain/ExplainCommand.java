package org.popsheet.calc.internal.explain;

import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;

/** Explain this cell. */
public final class ExplainCommand implements Command {
  @Override
  public void run(CalcWindow window) {
    window.showText(
        Explanation.TEXTS.get("title"),
        Explanation.of(window.context(), window.document(), window.model().getCurrentSelection()));
  }
}
