package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link HandoutJob} did.
 *
 * @param copies each student's workbook, in the order of the roster
 * @param seed the seed of the draws, whether it was given or chosen
 * @param studentsZip the workbooks for uploading, if the roster has Moodle's or Canvas's ids
 */
public record HandoutReport(
    List<Path> copies,
    Path studentsFolder,
    Path keyFolder,
    long seed,
    @Nullable Path studentsZip) {}
