/** The programs that people write to fill workbooks without PopSheet. */
@NullMarked
package org.popsheet.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
