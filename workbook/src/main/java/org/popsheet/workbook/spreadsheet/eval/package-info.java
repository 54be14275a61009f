/**
 * Computes formulas: built-in functions, and the engine's. POI's own evaluator is not used, since
 * it does not carry array semantics into every function, and recurses once for each cell of a
 * chain. Each family of built-in functions is a class, which {@code BuiltinRegistry} asks by name.
 * Not API.
 */
@NullMarked
package org.popsheet.workbook.spreadsheet.eval;

import org.jspecify.annotations.NullMarked;
