/** Marks the workbooks that students hand in. Not API. */
@NullMarked
package org.popsheet.poi.internal.grade;

import org.jspecify.annotations.NullMarked;
