package org.popsheet.workbook.jobs;

import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Message;

/**
 * What a {@link FillJob} would do with its first input. The first five components are those of a
 * {@link org.popsheet.workbook.data.match.FileOutline}.
 *
 * @param workbooks how many it would make; 0 if the file is refused
 * @param notes on the file, and on the first workbook that can be made
 * @param problems of the file or the options, or of the first workbook if all are likely to fail
 */
public record FillPreview(
    Map<String, String> columns,
    List<String> headings,
    List<String> splitColumns,
    List<String> blocks,
    List<String> series,
    int workbooks,
    List<Message> notes,
    List<Message> problems) {}
