package org.popsheet.calc.internal.menu.check;

import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.internal.support.text.Texts;

/** Check this workbook: the calls that fail or mislead, and what is wrong with a template. */
public final class CheckCommand implements Command {
  static final Texts TEXTS = Texts.of(CheckCommand.class, "check");

  @Override
  public void run(CalcWindow window) {
    new CheckDialog(window).show();
  }
}
