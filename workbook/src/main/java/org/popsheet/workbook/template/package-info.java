/**
 * Puts data into a template and computes it. A template is an ordinary workbook whose defined
 * names, such as {@code in_K} and {@code out_MSY}, mark its inputs and results. {@code Template} is
 * the entry point, and {@code NamePrefix} lists the kinds of name. Not API.
 */
@NullMarked
package org.popsheet.workbook.template;

import org.jspecify.annotations.NullMarked;
