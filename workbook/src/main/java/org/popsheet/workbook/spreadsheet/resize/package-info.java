/** Grows and shrinks tables, so that everything in the workbook follows. Not API. */
@NullMarked
package org.popsheet.workbook.spreadsheet.resize;

import org.jspecify.annotations.NullMarked;
