/** Marks the workbooks that students hand in. Not API. */
@NullMarked
package org.popsheet.workbook.classroom.grade;

import org.jspecify.annotations.NullMarked;
