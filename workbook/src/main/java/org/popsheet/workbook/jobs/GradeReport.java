package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.classroom.grade.StudentResult;

/**
 * What a {@link GradeJob} found.
 *
 * @param students everyone on the roster, in its order
 * @param summary the class summary, if one was saved
 * @param gradebook the class list with the marks in it, if one was saved
 * @param feedbackZip the marked workbooks for uploading, if they were saved so
 */
public record GradeReport(
    List<StudentResult> students,
    @Nullable Path summary,
    @Nullable Path gradebook,
    @Nullable Path feedbackZip) {}
