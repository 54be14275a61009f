package org.popsheet.calc.internal.menu.check;

import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.ArrayList;
import java.util.List;
import org.popsheet.calc.internal.arrays.FormulaRepair;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.calc.internal.dialog.DialogWindow;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;

/** Check this workbook: a list of problems, in which a click goes to the cell and explains it. */
public final class CheckCommand implements Command {
  static final Texts TEXTS = Texts.of(CheckCommand.class, "check");

  private static final int WIDTH = 340;
  private static final Box HEADING = new Box(0, 0, WIDTH, 10);
  private static final Box LIST = new Box(0, 12, WIDTH, 70);
  private static final Box DETAILS = new Box(0, 86, WIDTH, 94);

  @Override
  public void run(CalcWindow window) {
    CallFindings calls = new CallFindings(window);
    List<Finding> findings = new ArrayList<>(calls.findings());
    Language language = window.language();
    DialogWindow dialog =
        new DialogWindow(window, TEXTS.get("title"), WIDTH, DETAILS.y() + DETAILS.height());
    dialog.addLabel(
        HEADING,
        TEXTS.get(findings.isEmpty() ? "none" : "some", calls.cellsChecked(), findings.size()));
    List<String> lines = findings.stream().map(finding -> finding.line().in(language)).toList();
    XListBox list = dialog.addList(LIST, lines);
    // Until a line is chosen, the whole list stands here, where it can be copied.
    XTextComponent details = dialog.addText(DETAILS, String.join("\n", lines));
    list.addItemListener(
        dialog.listener(
            () -> {
              if (list.getSelectedItemPos() >= 0) {
                Finding chosen = findings.get(list.getSelectedItemPos());
                chosen.cells().ifPresent(CellRange::select);
                dialog.focus(list); // Selecting cells takes the keyboard from the list.
                details.setText(chosen.details().get().in(language));
              }
            }));
    dialog.addAction(TEXTS.get("again"), () -> window.runLater(() -> run(window)));
    if (calls.canRepair()) {
      dialog.addAction(
          TEXTS.get("repair"),
          () ->
              window.runLater(
                  () -> {
                    FormulaRepair.repairAll(window);
                    run(window);
                  }));
    }
    dialog.show();
  }
}
