/** The PopSheet menu's commands and windows. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu;

import org.jspecify.annotations.NullMarked;
