/** Times PopSheet against its peers on the same work. Run by benchmarks/run. */
@NullMarked
package org.popsheet.benchmarks;

import org.jspecify.annotations.NullMarked;
