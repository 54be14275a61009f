/** Formulas as trees, built from POI's parsed tokens. Not API. */
@NullMarked
package org.popsheet.workbook.spreadsheet.formula;

import org.jspecify.annotations.NullMarked;
