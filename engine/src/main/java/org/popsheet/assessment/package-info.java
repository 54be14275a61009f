/** Stock assessment from catches, and extinction risk from counts. */
@NullMarked
package org.popsheet.assessment;

import org.jspecify.annotations.NullMarked;
