package org.popsheet.workbook.spreadsheet.resize;

import org.popsheet.workbook.spreadsheet.model.SheetArea;

/**
 * Asks that a block of cells be given a new number of rows or columns: for example, that Data!A2:A4
 * have 12 rows.
 *
 * @param count the number of rows or columns wanted
 * @param receivesData whether new data goes into it, so that what was typed beside the old data
 *     must go
 */
public record ResizeRequest(SheetArea block, Axis axis, int count, boolean receivesData) {}
