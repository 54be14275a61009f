/** Estimates of a population's size from marks and from removals. */
@NullMarked
package org.popsheet.abundance;

import org.jspecify.annotations.NullMarked;
