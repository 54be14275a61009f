package org.popsheet.calc.internal.menu;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.container.XNamed;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.theDesktop;
import com.sun.star.io.SequenceInputStream;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.templates.Worksheets;

/** Opens an untitled copy of a built-in worksheet. */
final class NewWorksheet implements Command {
  private final String worksheet;

  NewWorksheet(String worksheet) {
    this.worksheet = worksheet;
  }

  @Override
  public void run(CalcWindow window) {
    XComponentContext context = window.context();
    byte[] file = Worksheets.bytes(worksheet, window.language());
    Map<String, Object> options =
        Map.of(
            "InputStream",
            SequenceInputStream.createStreamFromSequence(context, file),
            "FilterName",
            "Calc MS Excel 2007 XML",
            "AsTemplate",
            true);
    Object opened =
        call(
            () ->
                theDesktop
                    .get(context)
                    .loadComponentFromURL("private:stream", "_default", 0, Uno.options(options)));
    XSpreadsheetDocument document = as(XSpreadsheetDocument.class, opened);
    removeDraws(document);
    as(XCalculatable.class, document).calculateAll(); // The file has no cached values.
    Uno.run(as(XUndoManagerSupplier.class, document).getUndoManager()::clear);
    markUnchanged(document);
  }

  /** So that closing an untouched copy asks nothing. A redrawn chart would count as a change. */
  private static void markUnchanged(XSpreadsheetDocument document) {
    for (String name : document.getSheets().getElementNames()) {
      Object sheet = call(() -> document.getSheets().getByName(name));
      XTableCharts charts = as(XTableChartsSupplier.class, sheet).getCharts();
      for (String chart : charts.getElementNames()) {
        Object holder = call(() -> charts.getByName(chart));
        Object model = as(XEmbeddedObjectSupplier.class, holder).getEmbeddedObject();
        Uno.run(() -> as(XModifiable.class, model).setModified(false));
      }
    }
    Uno.run(() -> as(XModifiable.class, document).setModified(false));
  }

  /** The random draws are for handouts, and would only be recomputed on every keystroke. */
  private static void removeDraws(XSpreadsheetDocument document) {
    XNamedRanges names = as(XNamedRanges.class, Uno.property(document, "NamedRanges"));
    Set<String> sheets = new HashSet<>();
    for (String name : names.getElementNames()) {
      if (name.startsWith("draw_")) {
        Object cells =
            as(XCellRangeReferrer.class, call(() -> names.getByName(name))).getReferredCells();
        sheets.add(as(XNamed.class, as(XSheetCellRange.class, cells).getSpreadsheet()).getName());
        names.removeByName(name);
      }
    }
    sheets.forEach(sheet -> Uno.run(() -> document.getSheets().removeByName(sheet)));
  }
}
