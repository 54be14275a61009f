/** Builds new workbooks that present results: tables, a few styles and bar charts. Not API. */
@NullMarked
package org.popsheet.workbook.spreadsheet.report;

import org.jspecify.annotations.NullMarked;
