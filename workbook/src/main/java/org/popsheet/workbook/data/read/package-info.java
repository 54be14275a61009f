/** Reads data files as people save them. Not API. */
@NullMarked
package org.popsheet.workbook.data.read;

import org.jspecify.annotations.NullMarked;
