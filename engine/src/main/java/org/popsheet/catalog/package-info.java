/** The spreadsheet functions, called by name with cell values. */
@NullMarked
package org.popsheet.catalog;

import org.jspecify.annotations.NullMarked;
