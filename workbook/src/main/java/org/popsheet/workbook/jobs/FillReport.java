package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;

/**
 * What a {@link FillJob} did.
 *
 * @param written the saved workbooks, in the order of the inputs
 * @param refused how many inputs or groups made no workbook
 */
public record FillReport(List<Path> written, int refused) {}
