package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.menu.insert.InsertCommand.TEXTS;

import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XWindow;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUsedAreaCursor;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.DialogWindow;

/**
 * Asks which table to insert and where, and says beforehand what it will fill, or why it cannot.
 */
final class InsertDialog {
  private static final ResultTable LOGISTIC = new FitTable("LOGISTICFIT", List.of("N0", "r", "K"));
  private static final ResultTable EXPONENTIAL = new FitTable("EXPONENTIALFIT", List.of("N0", "r"));
  private static final ResultTable LIFE_TABLE = new LifeTableResults();
  private static final ResultTable MATRIX = new MatrixResults();
  private static final List<ResultTable> TABLES =
      List.of(
          LOGISTIC,
          EXPONENTIAL,
          new FitTable("GOMPERTZFIT", List.of("N0", "r", "K")),
          new FitTable("THETALOGISTICFIT", List.of("N0", "r", "K", "theta")),
          LIFE_TABLE,
          MATRIX);

  private static final Pattern CELL = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6}");
  private static final int WIDTH = 230;
  private static final int HEIGHT = 136;

  private final CalcWindow window;
  private final SelectedData data;
  private final DialogWindow dialog;
  private final XListBox list;
  private final XTextComponent place;
  private final XTextComponent status;
  private final XWindow insert;

  InsertDialog(CalcWindow window, SelectedData data) {
    this.window = window;
    this.data = data;
    dialog = new DialogWindow(window, TEXTS.get("title"), WIDTH, HEIGHT);
    dialog.addLabel(new Box(0, 0, WIDTH, 10), TEXTS.get("data", data.address()));
    list =
        dialog.addList(
            new Box(0, 12, WIDTH, 62),
            TABLES.stream().map(table -> table.title().in(window.language())).toList());
    dialog.addLabel(new Box(0, 81, 90, 10), TEXTS.get("place"));
    place =
        as(
            XTextComponent.class,
            dialog.add("Edit", new Box(92, 79, 50, 12), Map.of("Text", freePlace().address())));
    status = dialog.addText(new Box(0, 96, WIDTH, 40), "");
    insert = as(XWindow.class, dialog.addAction(TEXTS.get("insert"), this::insert));
  }

  void show() {
    ResultTable suggested =
        Stream.of(MATRIX, LOGISTIC, EXPONENTIAL, LIFE_TABLE)
            .sorted(Comparator.comparing(table -> !isLikely(table)))
            .filter(this::suits)
            .findFirst()
            .orElse(data.pair().isPresent() ? LOGISTIC : LIFE_TABLE);
    dialog.showWithCancel();
    list.selectItemPos((short) TABLES.indexOf(suggested), true);
    list.addItemListener(dialog.listener(this::preview));
    place.addTextListener(dialog.listener(this::preview));
    preview();
  }

  /** A life table of three ages is square too, but a matrix is hardly ever a valid life table. */
  private boolean isLikely(ResultTable table) {
    return table.equals(LIFE_TABLE) && data.ranges().get(0).columns() > 2;
  }

  private boolean suits(ResultTable table) {
    try {
      layOut(table, freePlace());
      return true;
    } catch (CannotInsertException unsuitable) {
      return false;
    }
  }

  /** Level with the data, and one column clear of everything on the sheet. */
  private CellRange freePlace() {
    CellRange first = data.ranges().get(0);
    XSheetCellCursor cursor = CellRange.sheet(first.document(), first.sheet()).createCursor();
    as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
    return first.at(0, CellRange.of(first.document(), cursor).column() - first.column() + 2);
  }

  private ResultBlock layOut(ResultTable table, CellRange origin) {
    ResultBlock block = new ResultBlock(origin, window.language());
    block.heading(0, 0, table.title());
    table.layOut(data, block);
    data.continuation().ifPresent(block::warnOfDataIn);
    return block;
  }

  /** The chosen table at the chosen place, if it can go there. */
  private Optional<ResultBlock> preview() {
    try {
      ResultBlock block = layOut(TABLES.get(Math.max(0, list.getSelectedItemPos())), origin());
      CellRange cells = block.extent();
      if (cells.isLocked()) {
        throw new CannotInsertException(TEXTS.get("locked"));
      } else if (!cells.exists() || !cells.blocksHolding(CellRange.CONTENT).isEmpty()) {
        throw new CannotInsertException(TEXTS.get("noRoom", cells.address()));
      }
      status.setText(TEXTS.get("ready", cells.address()).in(window.language()));
      insert.setEnable(true);
      return Optional.of(block);
    } catch (CannotInsertException e) {
      status.setText(e.reason().in(window.language()));
      insert.setEnable(false);
      return Optional.empty();
    }
  }

  private CellRange origin() {
    String typed = place.getText().strip();
    CannotInsertException notCell =
        new CannotInsertException(TEXTS.get("notCell", freePlace().address()));
    if (!CELL.matcher(typed).matches()) {
      throw notCell;
    }
    try {
      XSpreadsheet sheet = CellRange.sheet(window.document(), data.ranges().get(0).sheet());
      return CellRange.of(window.document(), sheet.getCellRangeByName(typed));
    } catch (com.sun.star.uno.RuntimeException offTheSheet) {
      throw notCell;
    }
  }

  /** Checks again, since the sheet can be edited while the dialog is open. */
  private void insert() {
    preview()
        .ifPresent(
            block -> {
              Uno.asOneUndo(
                  window.document(), TEXTS.get("undo").in(window.language()), block::write);
              block.extent().select();
              dialog.close();
            });
  }
}
