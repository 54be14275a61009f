/** Reads the cells, names and formulas of an open document. Not API. */
@NullMarked
package org.popsheet.calc.internal.cells;

import org.jspecify.annotations.NullMarked;
