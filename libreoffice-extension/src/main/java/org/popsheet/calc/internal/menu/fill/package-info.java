/** The command that fills a worksheet from cells, a file or a folder. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu.fill;

import org.jspecify.annotations.NullMarked;
