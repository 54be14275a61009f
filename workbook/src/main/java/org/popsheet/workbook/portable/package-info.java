/** Rewrites calls of our functions for spreadsheets that do not have them. Not API. */
@NullMarked
package org.popsheet.workbook.portable;

import org.jspecify.annotations.NullMarked;
