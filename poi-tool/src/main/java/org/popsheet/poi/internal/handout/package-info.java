/** Makes a different problem for each student, and its key. Not API. */
@NullMarked
package org.popsheet.poi.internal.handout;

import org.jspecify.annotations.NullMarked;
