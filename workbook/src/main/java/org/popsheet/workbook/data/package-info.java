/**
 * Turns a user's data file into values for a template, in two steps: {@code read} gives the file's
 * cells, and {@code match} decides which of them each input of the template takes. Not API.
 */
@NullMarked
package org.popsheet.workbook.data;

import org.jspecify.annotations.NullMarked;
