/** Reads data files as people save them. Not API. */
@NullMarked
package org.popsheet.poi.internal.input;

import org.jspecify.annotations.NullMarked;
