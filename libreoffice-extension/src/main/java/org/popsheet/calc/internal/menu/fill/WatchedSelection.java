package org.popsheet.calc.internal.menu.fill;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.lang.EventObject;
import com.sun.star.table.XCellRange;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import java.util.List;
import java.util.Optional;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.menu.jobs.JobForm;

/**
 * The cells that were selected as the form opened. The user can go on correcting them, so they are
 * read anew for each use, and followed as rows are inserted or deleted.
 */
final class WatchedSelection {
  private final CalcWindow window;
  private final List<XCellRange> ranges;

  private WatchedSelection(CalcWindow window, List<XCellRange> ranges) {
    this.window = window;
    this.ranges = ranges;
  }

  /** Empty unless the selection holds something. Of a selection on several sheets, the first. */
  static Optional<WatchedSelection> of(CalcWindow window) {
    List<CellRange> all =
        SelectedData.of(window.document(), window.model().getCurrentSelection()).ranges();
    List<XCellRange> ranges =
        all.stream()
            .filter(one -> one.sheet() == all.get(0).sheet())
            .map(CellRange::range)
            .toList();
    return ranges.isEmpty() ? Optional.empty() : Optional.of(new WatchedSelection(window, ranges));
  }

  UserData read() {
    return SelectedCells.read(
        window, ranges.stream().map(range -> CellRange.of(window.document(), range)).toList());
  }

  /** Runs an action after each edit of the document, for as long as a form is open. */
  void onEdit(JobForm form, Runnable action) {
    XModifyListener listener =
        new XModifyListener() {
          @Override
          public void modified(EventObject event) {
            window.runLater(
                () -> {
                  if (form.isOpen()) {
                    action.run();
                  }
                });
          }

          @Override
          public void disposing(EventObject event) {}
        };
    XModifyBroadcaster document = as(XModifyBroadcaster.class, window.model());
    document.addModifyListener(listener);
    form.dialog().onClose(() -> document.removeModifyListener(listener));
  }
}
