/** How a function is declared, and what hosts read of it. Not API. */
@NullMarked
package org.popsheet.internal.spreadsheet.declaration;

import org.jspecify.annotations.NullMarked;
