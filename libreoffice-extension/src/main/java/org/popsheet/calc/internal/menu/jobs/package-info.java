/**
 * Runs the workbook library's jobs from a dialog: the form, the progress and the report. Not API.
 */
@NullMarked
package org.popsheet.calc.internal.menu.jobs;

import org.jspecify.annotations.NullMarked;
