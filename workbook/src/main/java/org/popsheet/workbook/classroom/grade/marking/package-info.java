/** Marks one workbook against its key: what each cell earns, and why. */
@NullMarked
package org.popsheet.workbook.classroom.grade.marking;

import org.jspecify.annotations.NullMarked;
