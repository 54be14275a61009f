/** Geometric, exponential and logistic growth, and the Allee effect. */
@NullMarked
package org.popsheet.growth;

import org.jspecify.annotations.NullMarked;
