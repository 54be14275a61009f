/**
 * A workbook that is cheap to copy and to save, and keeps every part it does not change. Not API.
 */
@NullMarked
package org.popsheet.poi.internal.book;

import org.jspecify.annotations.NullMarked;
