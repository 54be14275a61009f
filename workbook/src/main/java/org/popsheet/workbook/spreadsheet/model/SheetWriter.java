package org.popsheet.workbook.spreadsheet.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.xlsx.Utf8Buffer;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** Writes one sheet's part, a row at a time. */
final class SheetWriter {
  /** Text is written out in pieces of about this size, so a long sheet is never held whole. */
  private static final int FLUSH_BYTES = 1 << 14;

  /**
   * A formula filled down this many rows is stored once, as a shared formula. Shorter runs are
   * written out, which simple readers of workbooks understand better.
   */
  private static final int MIN_SHARED_ROWS = 1000;

  private final Sheet sheet;
  private final SharedStrings strings;
  private final Utf8Buffer text = new Utf8Buffer(2 * FLUSH_BYTES);
  private final int[] runEnd;
  private final int[] runId;

  /** For each column, how the tag of its cells begins. */
  private final byte[][] cellStarts;

  /** The latest formula of each column. */
  private final @Nullable PrintedFormula[] printed;

  private int runs;

  SheetWriter(Sheet sheet, SharedStrings strings) {
    this.sheet = sheet;
    this.strings = strings;
    this.runEnd = new int[sheet.width()];
    this.runId = new int[sheet.width()];
    this.printed = new PrintedFormula[sheet.width()];
    this.cellStarts = new byte[sheet.width()][];
    Arrays.setAll(
        cellStarts,
        column ->
            Area.letters(new StringBuilder("<c r=\""), column)
                .toString()
                .getBytes(StandardCharsets.UTF_8));
  }

  void writeTo(OutputStream out) throws IOException {
    XmlElement frame = sheet.frame();
    StringBuilder start = new StringBuilder(XmlWriter.DECLARATION);
    XmlWriter.open(start, frame);
    text.append(start.toString());
    for (XmlElement child : frame.children()) {
      if (child.is("sheetData")) {
        rows(out);
      } else if (child.is("dimension")) {
        Area used = new Area(0, 0, Math.max(sheet.height() - 1, 0), Math.max(sheet.width() - 1, 0));
        element(child.with("ref", used));
      } else {
        element(child);
      }
    }
    text.append(XmlWriter.close(new StringBuilder(), frame).toString()).moveTo(out);
  }

  private void element(XmlElement element) {
    text.append(XmlWriter.write(new StringBuilder(), element).toString());
  }

  private void rows(OutputStream out) throws IOException {
    boolean prefixed = !sheet.frame().get("xmlns").equals(Workbook.NAMESPACE);
    text.append(prefixed ? "<sheetData xmlns=\"" + Workbook.NAMESPACE + "\">" : "<sheetData>");
    int formatted = sheet.rowFormats().isEmpty() ? 0 : sheet.rowFormats().lastKey() + 1;
    for (int row = 0; row < Math.max(sheet.height(), formatted); row++) {
      Map<String, String> format = sheet.rowFormats().getOrDefault(row, Map.of());
      int width = sheet.width(row);
      if (width > 0 || !format.isEmpty()) {
        StringBuilder tag = new StringBuilder("<row r=\"").append(row + 1).append('"');
        format.forEach((key, value) -> XmlWriter.attribute(tag, key, value));
        text.append(tag.append('>').toString());
        for (int column = 0; column < width; column++) {
          cell(row, column, sheet.get(row, column));
        }
        text.append("</row>");
      }
      if (text.length() > FLUSH_BYTES) {
        text.moveTo(out);
      }
    }
    text.append("</sheetData>");
  }

  private void cell(int row, int column, Cell cell) {
    if (cell.isEmpty() && cell.style() == 0) {
      return;
    }
    XmlElement stored = cell.stored();
    if (stored != null && stored.is("c")) {
      element(stored.with("r", Area.cell(row, column)).with("s", cell.style()));
      return;
    }
    text.append(cellStarts[column]).append(row + 1).append("\"");
    if (cell.style() != 0) {
      text.append(" s=\"").append(cell.style()).append("\"");
    }
    if (cell.isEmpty()) {
      text.append("/>");
      return;
    }
    ValueEval value = cell.value();
    String shown = null;
    if (value instanceof NumberEval number) {
      shown = Numbers.exact(number.getNumberValue());
    } else if (value instanceof StringEval words && cell.formula() == null) {
      text.append(" t=\"s\"");
      shown = Integer.toString(strings.index(words.getStringValue(), stored));
    } else if (value instanceof StringEval words) {
      text.append(" t=\"str\"");
      shown = XmlWriter.escape(XmlWriter.encode(words.getStringValue()));
    } else if (value instanceof BoolEval truth) {
      text.append(" t=\"b\"");
      shown = truth.getBooleanValue() ? "1" : "0";
    } else if (value instanceof ErrorEval error) {
      text.append(" t=\"e\"");
      shown = error.getErrorString();
    }
    if (cell.formula() instanceof CellFormula.Array array && array.spills()) {
      text.append(" cm=\"").append(array.metadata()).append("\"");
    }
    text.append(">");
    if (stored != null && stored.is("f")) {
      element(stored);
    } else if (cell.formula() instanceof CellFormula.Own own) {
      formula(row, column, own);
    }
    if (shown != null) {
      text.append("<v>").append(shown).append("</v>");
    }
    text.append("</c>");
  }

  private void formula(int row, int column, CellFormula.Own formula) {
    if (formula instanceof CellFormula.Array array) {
      Area block = new Area(row, column, row + array.rows() - 1, column + array.columns() - 1);
      text.append("<f t=\"array\" ref=\"").append(block.toString()).append("\">");
    } else if (row >= runEnd[column] && startRun(row, column, formula.tree())) {
      text.append("<f t=\"shared\" ref=\"")
          .append(new Area(row, column, runEnd[column] - 1, column).toString());
      text.append("\" si=\"").append(runId[column]).append("\">");
    } else if (runId[column] >= 0) {
      text.append("<f t=\"shared\" si=\"").append(runId[column]).append("\"/>");
      return;
    } else {
      text.append("<f>");
    }
    printed(formula.tree(), row, column).appendTo(text, row).append("</f>");
  }

  private PrintedFormula printed(Expr tree, int row, int column) {
    PrintedFormula last = printed[column];
    if (last == null || !last.isOf(tree)) {
      last = PrintedFormula.of(tree, sheet, row, Math.max(row, runEnd[column] - 1), column);
      printed[column] = last;
    }
    return last;
  }

  /** Finds how far down a formula is filled, and whether that is far enough to share it. */
  @SuppressWarnings("ReferenceEquality") // Cells that were filled down share one tree.
  private boolean startRun(int row, int column, Expr tree) {
    int end = row + 1;
    while (sheet.get(end, column).formula() instanceof CellFormula.Plain next
        && next.tree() == tree) {
      end++;
    }
    runEnd[column] = end;
    runId[column] = end - row >= MIN_SHARED_ROWS ? runs++ : -1;
    return runId[column] >= 0;
  }
}
