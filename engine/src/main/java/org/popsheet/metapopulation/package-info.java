/** The share of habitat patches that a species occupies. */
@NullMarked
package org.popsheet.metapopulation;

import org.jspecify.annotations.NullMarked;
