/**
 * The lowest layer: the zip and XML readers for files from anyone, whole-file writes under safe
 * names, size limits, and the refusals by which every layer reports bad input. Not API.
 */
@NullMarked
package org.popsheet.workbook.io;

import org.jspecify.annotations.NullMarked;
