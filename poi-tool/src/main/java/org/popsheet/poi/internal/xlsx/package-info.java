/** The zip of XML parts that an .xlsx file is. Not API. */
@NullMarked
package org.popsheet.poi.internal.xlsx;

import org.jspecify.annotations.NullMarked;
