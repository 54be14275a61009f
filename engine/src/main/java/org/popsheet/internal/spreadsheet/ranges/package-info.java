/** Reads life tables and cohort records from cells. Not API. */
@NullMarked
package org.popsheet.internal.spreadsheet.ranges;

import org.jspecify.annotations.NullMarked;
