/** Density dependence beyond the logistic: other curves, discrete generations and a time lag. */
@NullMarked
package org.popsheet.density;

import org.jspecify.annotations.NullMarked;
