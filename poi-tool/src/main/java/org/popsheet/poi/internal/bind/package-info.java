/** Matches an input file's columns to a template's inputs. Not API. */
@NullMarked
package org.popsheet.poi.internal.bind;

import org.jspecify.annotations.NullMarked;
