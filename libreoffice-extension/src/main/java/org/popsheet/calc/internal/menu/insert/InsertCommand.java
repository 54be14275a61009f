package org.popsheet.calc.internal.menu.insert;

import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.internal.support.text.Texts;

/** Insert a result table: a fit, a life table or a matrix's analysis, for the selected data. */
public final class InsertCommand implements Command {
  static final Texts TEXTS = Texts.of(InsertCommand.class, "insert");

  @Override
  public void run(CalcWindow window) {
    SelectedData data = SelectedData.of(window.document(), window.model().getCurrentSelection());
    if (data.ranges().isEmpty()) {
      window.showText(TEXTS.get("title"), TEXTS.get("select"));
    } else {
      new InsertDialog(window, data).show();
    }
  }
}
