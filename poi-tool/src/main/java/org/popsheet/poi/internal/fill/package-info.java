/** Puts data into a template and computes it. Not API. */
@NullMarked
package org.popsheet.poi.internal.fill;

import org.jspecify.annotations.NullMarked;
