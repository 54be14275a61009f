/** Growth curves fitted to counts by least squares, with no starting values. */
@NullMarked
package org.popsheet.fit;

import org.jspecify.annotations.NullMarked;
