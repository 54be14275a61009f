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

/** What a defined name does in a template, by its prefix. */
public enum NamePrefix {
  IN,
  OUT,
  HEADERS,
  RULES,
  CHECK,
  ROWS,
  COLS,
  SIZE,
  ASK,
  DRAW,
  HIDE;

  private final String prefix = name().toLowerCase(Locale.ROOT) + "_";

  /** The whole name for an X. */
  public String of(String key) {
    return prefix + key;
  }

  /** A workbook's names in this role, by what follows the prefix, in any letter case. */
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
