package org.popsheet.workbook.template;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Writes what was assumed or passed over in reading a file into the cell named {@code
 * note_reading}, for whoever gets the workbook and not the terminal's messages.
 */
final class ReadingNotes {
  private static final String NAME = "note_reading";

  /** A line across an A4 page, in type of 9 or 10 points. */
  private static final int LINE_CHARACTERS = 125;

  private static final int LINE_POINTS = 12;

  /** Excel's highest row. */
  private static final int MAX_ROW_POINTS = 409;

  /** The longest text that Excel takes in a cell. */
  private static final int MAX_CHARACTERS = 32_767;

  private ReadingNotes() {}

  /** Notes on an earlier file, in a filled workbook that serves as the template, are removed. */
  static void write(Workbook book, Dataset data, Language language) {
    List<Message> notes = data.notes();
    SheetArea cell = book.name(NAME, null).flatMap(book::block).orElse(null);
    if (cell == null) {
      return;
    }
    if (notes.isEmpty()) {
      book.empty(cell);
      return;
    }
    List<String> texts =
        notes.stream()
            .map(note -> withoutFile(note.in(language), data.source().in(language)))
            .distinct()
            .toList();
    String all = String.join("\n", texts);
    String shown = all.substring(0, Math.min(all.length(), MAX_CHARACTERS));
    book.set(cell, book.cell(cell).holding(new StringEval(shown)));
    int lines = texts.stream().mapToInt(text -> 1 + text.length() / LINE_CHARACTERS).sum();
    Map<Integer, Map<String, String>> formats = book.sheet(cell.sheet()).rowFormats();
    Map<String, String> row =
        new LinkedHashMap<>(formats.getOrDefault(cell.area().top(), Map.of()));
    // A row whose height nobody has set grows by itself.
    if (row.containsKey("customHeight")) {
      row.put("ht", Integer.toString(Math.min(lines * LINE_POINTS + 3, MAX_ROW_POINTS)));
      formats.put(cell.area().top(), row);
    }
  }

  /** The folder that a file lay in means nothing to whoever is sent the workbook. */
  private static String withoutFile(String note, String source) {
    int colon = note.indexOf(": ");
    if (colon < 0 || colon + 2 == note.length() || !source.startsWith(note.substring(0, colon))) {
      return note;
    }
    return Character.toUpperCase(note.charAt(colon + 2)) + note.substring(colon + 3);
  }
}
