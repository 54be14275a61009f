package org.popsheet.workbook.io;

/** The sizes past which input is refused. */
public final class Limits {
  /** Of one file, as it lies on the disk and once unzipped. */
  public static final long FILE_BYTES = 200L * 1024 * 1024;

  /** The same limit, for messages. */
  public static final long FILE_MEGABYTES = FILE_BYTES >> 20;

  /** Of data in one file, which may be divided among many workbooks. */
  public static final int INPUT_ROWS = 2_000_000;

  /** Of data in one workbook, all of which is held in memory. */
  public static final int WORKBOOK_ROWS = 100_000;

  /** The rows, and so the columns, of one matrix. */
  public static final int MATRIX_STAGES = 200;

  /** The length of a formula: Excel's limit. */
  public static final int FORMULA_CHARACTERS = 8_192;

  /** The nesting of functions in a formula: Excel's limit. */
  public static final int FORMULA_LEVELS = 64;

  private Limits() {}
}
