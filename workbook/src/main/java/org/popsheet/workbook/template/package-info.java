/** Puts data into a template and computes it. Not API. */
@NullMarked
package org.popsheet.workbook.template;

import org.jspecify.annotations.NullMarked;
