/**
 * Matches a data file's columns to a template's inputs, and divides its rows among workbooks. Start
 * at {@link org.popsheet.workbook.data.match.InputMatcher}. Not API.
 */
@NullMarked
package org.popsheet.workbook.data.match;

import org.jspecify.annotations.NullMarked;
