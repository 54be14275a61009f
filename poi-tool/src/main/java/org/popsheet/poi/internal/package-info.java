/** What the batch tool's parts share. Not API. */
@NullMarked
package org.popsheet.poi.internal;

import org.jspecify.annotations.NullMarked;
