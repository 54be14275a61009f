package org.popsheet.workbook.io;

/** The sizes past which input is refused. */
public final class Limits {
  /** Of one file, as it lies on the disk and once unzipped. */
  public static final long FILE_BYTES = 200L * 1024 * 1024;

  /** The same limit, for messages. */
  public static final long FILE_MEGABYTES = FILE_BYTES >> 20;

  public static final int INPUT_ROWS = 2_000_000;
  public static final int WORKBOOK_ROWS = 100_000;
  public static final int MATRIX_STAGES = 200;
  public static final int FORMULA_CHARACTERS = 8_192;
  public static final int FORMULA_LEVELS = 64;

  private Limits() {}
}
