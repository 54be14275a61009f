/**
 * Coursework for a class: {@code handout} makes each student's problem and its key, and {@code
 * grade} marks what comes back. Not API.
 */
@NullMarked
package org.popsheet.workbook.classroom;

import org.jspecify.annotations.NullMarked;
