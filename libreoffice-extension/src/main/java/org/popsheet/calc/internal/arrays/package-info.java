/**
 * Finds and repairs formulas that lose part of a range or of a result on the way through a call.
 * Not API.
 */
@NullMarked
package org.popsheet.calc.internal.arrays;

import org.jspecify.annotations.NullMarked;
