/** Matches an input file's columns to a template's inputs. Not API. */
@NullMarked
package org.popsheet.workbook.data.match;

import org.jspecify.annotations.NullMarked;
