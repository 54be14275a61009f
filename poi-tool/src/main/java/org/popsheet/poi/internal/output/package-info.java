/** Writes files whole, under safe names. Not API. */
@NullMarked
package org.popsheet.poi.internal.output;

import org.jspecify.annotations.NullMarked;
