/**
 * An editable workbook that is cheap to copy and to save, and keeps every part of the file that it
 * does not change. {@code WorkbookReader} opens a {@code Workbook} and {@code WorkbookWriter} saves
 * it. Rows and columns count from 0. Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.model;

import org.jspecify.annotations.NullMarked;
