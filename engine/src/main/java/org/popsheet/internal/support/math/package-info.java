/** Checks and numerical helpers that the models share. Not API. */
@NullMarked
package org.popsheet.internal.support.math;

import org.jspecify.annotations.NullMarked;
