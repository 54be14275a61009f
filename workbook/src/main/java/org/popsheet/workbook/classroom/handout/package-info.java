/** Makes a different problem for each student, and its key. Not API. */
@NullMarked
package org.popsheet.workbook.classroom.handout;

import org.jspecify.annotations.NullMarked;
