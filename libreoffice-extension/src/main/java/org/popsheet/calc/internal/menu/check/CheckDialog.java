package org.popsheet.calc.internal.menu.check;

import static org.popsheet.calc.internal.menu.check.CheckCommand.TEXTS;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.FormulaRepair;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.DialogWindow;
import org.popsheet.internal.support.text.Message;

/** A list of problems, in which a click goes to the cell and explains it. */
final class CheckDialog {
  private static final int WIDTH = 340;
  private static final Box HEADING = new Box(0, 0, WIDTH, 10);
  private static final Box LIST = new Box(0, 12, WIDTH, 70);
  private static final Box DETAILS = new Box(0, 86, WIDTH, 94);

  private final CalcWindow window;
  private final CallFindings calls;
  private final List<Finding> findings = new ArrayList<>();
  private final DialogWindow dialog;
  private final XControl heading;
  private final XListBox list;
  private final XTextComponent details;
  private boolean closed;

  CheckDialog(CalcWindow window) {
    this.window = window;
    calls = new CallFindings(window);
    dialog = new DialogWindow(window, TEXTS.get("title"), WIDTH, DETAILS.y() + DETAILS.height());
    heading = dialog.addLabel(HEADING, TEXTS.get("inspecting"));
    list = dialog.addList(LIST, List.of());
    details = dialog.addText(DETAILS, "");
  }

  void show() {
    list.addItemListener(dialog.listener(this::showChosen));
    dialog.onClose(() -> closed = true);
    dialog.addAction(TEXTS.get("again"), () -> window.runLater(this::checkAgain));
    if (calls.canRepair()) {
      dialog.addAction(TEXTS.get("repair"), () -> window.runLater(this::repair));
    }
    dialog.show();
    add(calls.findings());
    if (TemplateFindings.isTemplate(window.document())) {
      TemplateFindings.find(window, this::addTemplate);
    } else {
      showCount();
    }
  }

  private void addTemplate(TemplateFindings template) {
    if (!closed) {
      add(template.faults());
      showCount();
      template.description().ifPresent(this::addDescription);
    }
  }

  private void addDescription(Finding description) {
    add(List.of(description));
    if (list.getSelectedItemPos() < 0) {
      details.setText(details.getText() + "\n" + text(description.details().get()));
    }
  }

  private void add(List<Finding> more) {
    findings.addAll(more);
    list.addItems(
        more.stream().map(finding -> text(finding.line())).toArray(String[]::new), (short) -1);
    if (list.getSelectedItemPos() < 0) {
      // Until a line is chosen, the whole list stands here, where it can be copied.
      StringJoiner all = new StringJoiner("\n");
      findings.forEach(finding -> all.add(text(finding.line())));
      details.setText(all.toString());
    }
  }

  private void showCount() {
    Message count =
        TEXTS.get(findings.isEmpty() ? "none" : "some", calls.cellsChecked(), findings.size());
    Uno.setProperty(heading.getModel(), "Label", text(count));
  }

  private void showChosen() {
    if (list.getSelectedItemPos() >= 0) {
      Finding chosen = findings.get(list.getSelectedItemPos());
      chosen.cells().get().ifPresent(CellRange::select);
      dialog.focus(list); // Selecting cells takes the keyboard from the list.
      details.setText(text(chosen.details().get()));
    }
  }

  private void checkAgain() {
    new CheckDialog(window).show();
  }

  private void repair() {
    FormulaRepair.repairAll(window);
    checkAgain();
  }

  private String text(Message message) {
    return message.in(window.language());
  }
}
