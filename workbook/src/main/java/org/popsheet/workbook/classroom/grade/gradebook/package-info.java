/** Puts marks into the teacher's own class list, for Moodle, Canvas or a spreadsheet to import. */
@NullMarked
package org.popsheet.workbook.classroom.grade.gradebook;

import org.jspecify.annotations.NullMarked;
