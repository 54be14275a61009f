/**
 * Reads the cells of CSV, .xlsx, .xls and .ods files, and the numbers and dates that people write
 * in them. Start at {@link org.popsheet.workbook.data.read.InputFiles}. Not API.
 */
@NullMarked
package org.popsheet.workbook.data.read;

import org.jspecify.annotations.NullMarked;
