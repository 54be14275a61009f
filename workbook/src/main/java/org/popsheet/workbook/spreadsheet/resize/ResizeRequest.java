package org.popsheet.workbook.spreadsheet.resize;

import org.popsheet.workbook.spreadsheet.model.SheetArea;

/**
 * A block that is to have {@code count} rows or columns.
 *
 * @param data whether new data goes into it, so that what was typed beside the old must go
 */
public record ResizeRequest(SheetArea block, Axis axis, int count, boolean data) {}
