/** The command that saves a copy which needs no add-in. Not API. */
@NullMarked
package org.popsheet.calc.internal.menu.portable;

import org.jspecify.annotations.NullMarked;
