/** A Calc add-in that does nothing, to measure the cost of a call into Java. */
@NullMarked
package org.popsheet.benchmarks.nothing;

import org.jspecify.annotations.NullMarked;
