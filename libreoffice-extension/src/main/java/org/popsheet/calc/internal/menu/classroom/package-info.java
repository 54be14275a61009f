/** The commands that hand a worksheet out to a class and mark it. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu.classroom;

import org.jspecify.annotations.NullMarked;
