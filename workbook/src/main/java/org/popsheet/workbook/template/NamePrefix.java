package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * What a defined name does in a template, by its prefix. In {@code in_K} the prefix is {@link #IN},
 * and K is called the name's key.
 */
public enum NamePrefix {
  /** Cells that receive data. */
  IN,
  /** A result to report. */
  OUT,
  /** Other headings under which a data file may give an input. */
  HEADERS,
  /** Words that say what an input holds and how it is read. */
  RULES,
  /** Cells that show a text when the data is wrong. */
  CHECK,
  /** A block whose number of rows is computed. */
  ROWS,
  /** A block whose number of columns is computed. */
  COLS,
  /** The number of rows or columns for the block with the same key. */
  SIZE,
  /** Cells in which a student answers a question. */
  ASK,
  /** Cells that make each student's value of the input with the same key. */
  DRAW,
  /** Cells that are emptied in a student's copy. */
  HIDE,
  /** A cell that shows "" or a sentence that the user should read, though nothing is refused. */
  NOTICE,
  /** The cell that labels the input or the cells to answer with the same key. */
  LABEL,
  /** The text of a question that is answered in words; the key is its number. */
  QUESTION,
  /** The box for the answer to the question with the same key. */
  REPLY,
  /** How many rows are in use of the input with the same key, which has room to spare. */
  USED,
  /** A cell that is emptied when that room is taken out. */
  SPARE;

  private final String prefix = name().toLowerCase(Locale.ROOT) + "_";

  /** The whole name for a key: {@code in_K} for K. */
  public String of(String key) {
    return prefix + key;
  }

  /** A workbook's names with this prefix, by key, in any letter case. */
  public Map<String, DefinedName> names(Workbook book) {
    Map<String, DefinedName> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (DefinedName name : book.names()) {
      if (name.name().length() > prefix.length()
          && name.name().regionMatches(true, 0, prefix, 0, prefix.length())) {
        // Copying a sheet gives the copy its own twin of each name; the workbook's comes first.
        names.merge(
            name.name().substring(prefix.length()), name, (a, b) -> b.scope() == null ? b : a);
      }
    }
    return names;
  }

  /** The cells of those names that stand for cells, in the order in which one reads the sheets. */
  public Map<String, SheetArea> blocks(Workbook book) {
    List<Map.Entry<String, SheetArea>> found = new ArrayList<>();
    names(book)
        .forEach(
            (key, name) -> book.block(name).ifPresent(block -> found.add(Map.entry(key, block))));
    found.sort(
        Map.Entry.comparingByValue(
            Comparator.<SheetArea>comparingInt(block -> book.indexOf(block.sheet()))
                .thenComparingInt(block -> block.area().top())
                .thenComparingInt(block -> block.area().left())));
    Map<String, SheetArea> blocks = new LinkedHashMap<>();
    found.forEach(entry -> blocks.put(entry.getKey(), entry.getValue()));
    return blocks;
  }

  /** The cells of one name. */
  public Optional<SheetArea> block(Workbook book, String key) {
    return Optional.ofNullable(names(book).get(key)).flatMap(book::block);
  }
}
