package org.popsheet.poi.internal.batch;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.poi.internal.bind.Choices;
import org.popsheet.poi.internal.fill.Spelling;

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
