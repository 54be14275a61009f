/**
 * A general spreadsheet, which knows nothing of templates or data files.
 *
 * <p>{@code xlsx} holds the parts of a file, {@code formula} parses and prints formulas, {@code
 * model} is the editable workbook, {@code eval} computes it, and {@code resize} changes the size of
 * its tables. A typical use reads a workbook, resizes a table, sets cells, computes and saves. Not
 * API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet;

import org.jspecify.annotations.NullMarked;
