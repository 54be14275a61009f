/**
 * Rewrites calls of PopSheet's functions for spreadsheets that do not have the add-in.
 *
 * <p>A call such as LOGISTIC becomes a formula in built-in functions. A call with no such form
 * becomes its stored value, which turns into #N/A when an argument changes. {@code
 * PortableConverter} is the entry point, and {@code CallRestorer} brings back the calls that were
 * recorded on the hidden helper sheet. Not API.
 */
@NullMarked
package org.popsheet.workbook.portable;

import org.jspecify.annotations.NullMarked;
