/** Rates of change, birth and death from two counts of a population. */
@NullMarked
package org.popsheet.census;

import org.jspecify.annotations.NullMarked;
