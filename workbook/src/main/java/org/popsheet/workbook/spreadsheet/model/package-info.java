/**
 * A workbook that is cheap to copy and to save, and keeps every part it does not change. Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.model;

import org.jspecify.annotations.NullMarked;
