/**
 * What the command line and other hosts can have done: fill, convert, hand out, grade and inspect.
 * Each is a {@link org.popsheet.workbook.jobs.Job}. Not API.
 */
@NullMarked
package org.popsheet.workbook.jobs;

import org.jspecify.annotations.NullMarked;
