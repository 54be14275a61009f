package org.popsheet.calc.internal.watch;

import com.sun.star.beans.StringPair;
import com.sun.star.frame.InfobarType;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.MisleadingFormula;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** The bars above one document's sheet. */
final class WarningBars {
  private static final Texts TEXTS = Texts.of(WarningBars.class, "watch");
  private static final String MISLEADING = "popsheet-misleading";
  private static final String LOST_CALLS = "popsheet-xls";
  private static final String CHECK_URL = "service:org.popsheet.Menu?check";

  private final XComponentContext context;
  private final XModel model;

  /** What the last audit found. A bar that the user has closed comes back only for more. */
  private List<String> reported = List.of();

  private List<CellRange> reportedCells = List.of();

  WarningBars(XComponentContext context, XModel model) {
    this.context = context;
    this.model = model;
  }

  void showMisleading(List<MisleadingFormula> found) {
    List<CellRange> cells = found.stream().map(MisleadingFormula::cell).toList();
    List<String> formulas = found.stream().map(one -> one.formula().text()).toList();
    Optional<XInfobarProvider> view = view();
    if (view.isEmpty() || (cells.equals(reportedCells) && formulas.equals(reported))) {
      return;
    }
    boolean more =
        cells.size() > reportedCells.size() || !new HashSet<>(reported).containsAll(formulas);
    boolean wasShown = remove(view.get(), MISLEADING);
    reported = formulas;
    reportedCells = cells;
    if (found.isEmpty() || !(more || wasShown)) {
      return;
    }
    MisleadingFormula first = found.get(0);
    boolean oneSheet = first.cell().document().getSheets().getElementNames().length == 1;
    String name = (oneSheet ? "" : first.cell().sheetName() + ".") + first.cell().address();
    boolean alike = found.stream().allMatch(one -> one.kind() == first.kind());
    Message summary = first.summary(name);
    append(
        view.get(),
        MISLEADING,
        found.size() == 1 ? summary : TEXTS.get("several", summary, found.size()),
        button(TEXTS.get("details"), CHECK_URL),
        button(alike ? first.repairLabel() : TEXTS.get("repairAll"), Warnings.REPAIR_URL));
  }

  void showLostCalls(boolean lost) {
    view()
        .ifPresent(
            view -> {
              remove(view, LOST_CALLS);
              if (lost) {
                append(
                    view, LOST_CALLS, TEXTS.get("xls"), button(TEXTS.get("saveAs"), ".uno:SaveAs"));
              }
            });
  }

  private Optional<XInfobarProvider> view() {
    return Optional.ofNullable(
        UnoRuntime.queryInterface(XInfobarProvider.class, model.getCurrentController()));
  }

  private static boolean remove(XInfobarProvider view, String id) {
    boolean shown = view.hasInfobar(id);
    if (shown) {
      Uno.run(() -> view.removeInfobar(id));
    }
    return shown;
  }

  private void append(XInfobarProvider view, String id, Message text, StringPair... buttons) {
    view.appendInfobar(id, "PopSheet", text.in(language()), InfobarType.WARNING, buttons, true);
  }

  private StringPair button(Message label, String url) {
    return new StringPair(label.in(language()), url);
  }

  private Language language() {
    return CalcWindow.of(context, model.getCurrentController().getFrame()).language();
  }
}
