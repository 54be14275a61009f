/** Reads life tables, cohort records, matrices and series from cells. Not API. */
@NullMarked
package org.popsheet.internal.spreadsheet.ranges;

import org.jspecify.annotations.NullMarked;
