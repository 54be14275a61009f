/** Warns, in a bar above the sheet, of what would otherwise go unnoticed. Not API. */
@NullMarked
package org.popsheet.calc.internal.watch;

import org.jspecify.annotations.NullMarked;
