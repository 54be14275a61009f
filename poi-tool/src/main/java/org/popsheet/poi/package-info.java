/** PopSheet for programs that work with .xlsx files. */
@NullMarked
package org.popsheet.poi;

import org.jspecify.annotations.NullMarked;
