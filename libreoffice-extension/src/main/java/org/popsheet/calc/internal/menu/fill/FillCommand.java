package org.popsheet.calc.internal.menu.fill;

import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.internal.support.text.Texts;

/** Worksheet from my data: fills a worksheet from the selected cells, a file or a folder. */
public final class FillCommand implements Command {
  static final Texts TEXTS = Texts.of(FillCommand.class, "fill");

  @Override
  public void run(CalcWindow window) {
    new FillForm(window).show();
  }
}
