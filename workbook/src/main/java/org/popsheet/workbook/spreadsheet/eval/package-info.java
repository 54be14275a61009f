/**
 * Computes formulas with POI's functions and the engine's. POI's own evaluator is not used, since
 * it does not carry array semantics into every function, and recurses once for each cell of a
 * chain. Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.eval;

import org.jspecify.annotations.NullMarked;
