/** Check this workbook. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu.check;

import org.jspecify.annotations.NullMarked;
