/**
 * Formulas as trees. {@code ExprParser} builds an {@code Expr} from POI's tokens, and {@code
 * ExprPrinter} writes it back as text. Both use the syntax of .xlsx files: English names, decimal
 * points, and commas between arguments. Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.formula;

import org.jspecify.annotations.NullMarked;
