/** The windows that the commands are built from. Not API. */
@NullMarked
package org.popsheet.calc.internal.dialog;

import org.jspecify.annotations.NullMarked;
