package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/**
 * What became of one workbook, or of an input that made none.
 *
 * @param name the workbook's file name without .xlsx, or the input's
 * @param file where it was saved, if it was
 * @param problems why it was not saved, or which of its formulas failed
 * @param notes its own, after any on the whole input if it is that input's first workbook
 * @param context what a summary needs besides
 */
public record FillResult(
    String name,
    @Nullable Path file,
    Map<String, Value> results,
    List<Message> problems,
    List<Message> notes,
    Context context) {
  /**
   * What a summary needs to place a workbook's notes and label its results.
   *
   * @param source the input and group, with which its own notes begin
   * @param inputNotes those of its notes that are about the whole input
   * @param units of the results that have one
   */
  public record Context(Message source, List<Message> inputNotes, Map<String, String> units) {}
}
