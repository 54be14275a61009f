package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.Map;

/**
 * What a file offers a template, whether or not it can be read as it stands.
 *
 * @param columns the heading that is read for each input, by the input's name
 * @param headings every column, as --map and --by take it
 * @param splitColumns those that could divide the rows among workbooks, the likeliest first
 * @param blocks the titles of the tables that lie one under another
 * @param series the workbooks that --wide makes, or would
 */
public record FileOutline(
    Map<String, String> columns,
    List<String> headings,
    List<String> splitColumns,
    List<String> blocks,
    List<String> series) {
  /** Of a file that holds no table with a header. */
  public static final FileOutline NONE =
      new FileOutline(Map.of(), List.of(), List.of(), List.of(), List.of());
}
