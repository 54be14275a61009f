package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;

/**
 * What a {@link HandoutJob} did.
 *
 * @param copies each student's workbook, in the order of the roster
 * @param seed the seed of the draws, whether it was given or chosen
 */
public record HandoutReport(List<Path> copies, Path studentsFolder, Path keyFolder, long seed) {}
