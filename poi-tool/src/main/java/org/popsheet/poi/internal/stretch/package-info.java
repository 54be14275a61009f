/** Grows and shrinks tables, so that everything in the workbook follows. Not API. */
@NullMarked
package org.popsheet.poi.internal.stretch;

import org.jspecify.annotations.NullMarked;
