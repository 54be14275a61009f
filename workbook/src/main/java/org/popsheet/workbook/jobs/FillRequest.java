package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.template.FormulaMode;

/**
 * What a batch is to do.
 *
 * @param sources with none, the template keeps its example
 * @param output a file if it ends in .xlsx, otherwise a folder
 */
public record FillRequest(
    TemplateSource template,
    List<DataSource> sources,
    ReadOptions choices,
    Path output,
    FormulaMode spelling,
    boolean force) {}
