/**
 * Grows and shrinks tables, with the result of inserting or deleting rows by hand and filling the
 * formulas down. If A2:A4 grows to five rows, {@code =SUM(A2:A4)} in A5 becomes {@code =SUM(A2:A6)}
 * in A7.
 *
 * <p>{@code TableResizer} is the entry point. {@code ResizePlanner} decides which rows change,
 * {@code RowMapping} says where each old row goes, and the other classes apply that mapping to
 * cells, references, charts and other objects.
 *
 * <p>The code is written for rows. To resize columns, {@code Axis} transposes areas and references
 * on the way in and on the way out. Such a value is called <i>oriented</i>, and in it "row" means a
 * column of the sheet, and "column" a row. Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.resize;

import org.jspecify.annotations.NullMarked;
