/**
 * Populations under chance, simulated from a seed. Workbooks depend on these numbers, so no
 * algorithm here may change, nor its order of operations.
 */
@NullMarked
package org.popsheet.stochastic;

import org.jspecify.annotations.NullMarked;
