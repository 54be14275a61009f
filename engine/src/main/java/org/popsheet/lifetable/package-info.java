/** Survival and reproduction by age, from a table or from a cohort's records. */
@NullMarked
package org.popsheet.lifetable;

import org.jspecify.annotations.NullMarked;
