/** A logistic stock harvested by constant effort or by constant quota. */
@NullMarked
package org.popsheet.harvest;

import org.jspecify.annotations.NullMarked;
