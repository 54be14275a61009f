package org.popsheet.workbook.spreadsheet.eval;

/** How a built-in function takes one of its arguments. */
enum ArgumentKind {
  /** A single value, as in ABS. Given an array, the function is applied to each element. */
  VALUE,
  /** A range as it is, as in SUM. */
  RANGE,
  /** An array, computed as in an array formula even in an ordinary cell, as in SUMPRODUCT. */
  ARRAY
}
