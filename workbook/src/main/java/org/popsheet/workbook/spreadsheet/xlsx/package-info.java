/** The zip of XML parts that an .xlsx file is. Not API. */
@NullMarked
package org.popsheet.workbook.spreadsheet.xlsx;

import org.jspecify.annotations.NullMarked;
