/** The files that a class handed in: finding them, reading them, and telling who sent each. */
@NullMarked
package org.popsheet.workbook.classroom.grade.submission;

import org.jspecify.annotations.NullMarked;
