/** The command line. Not API. */
@NullMarked
package org.popsheet.poi.internal.cli;

import org.jspecify.annotations.NullMarked;
