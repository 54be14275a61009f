package org.popsheet.workbook.jobs;

import java.nio.file.Path;

/** What a {@link ConvertJob} did: the workbook that it saved. */
public record ConvertReport(Path file) {}
