/** Writes files whole, under safe names. Not API. */
@NullMarked
package org.popsheet.workbook.io;

import org.jspecify.annotations.NullMarked;
