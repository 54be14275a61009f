package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.workbook.data.match.Choices;
import org.popsheet.workbook.template.Spelling;

/**
 * What a batch is to do.
 *
 * @param sources with none, the template keeps its example
 * @param output a file if it ends in .xlsx, otherwise a folder
 */
public record Request(
    Template template,
    List<Source> sources,
    Choices choices,
    Path output,
    Spelling spelling,
    boolean force) {}
