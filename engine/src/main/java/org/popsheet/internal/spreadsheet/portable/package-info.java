/** Writes a call as a formula of built-in functions, which works without the add-in. Not API. */
@NullMarked
package org.popsheet.internal.spreadsheet.portable;

import org.jspecify.annotations.NullMarked;
