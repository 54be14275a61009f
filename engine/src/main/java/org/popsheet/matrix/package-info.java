/** Projection matrices of populations structured by age or stage. */
@NullMarked
package org.popsheet.matrix;

import org.jspecify.annotations.NullMarked;
