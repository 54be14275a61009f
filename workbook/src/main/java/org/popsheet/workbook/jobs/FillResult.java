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
 */
public record FillResult(
    String name,
    @Nullable Path file,
    Map<String, Value> results,
    List<Message> problems,
    List<Message> notes) {}
