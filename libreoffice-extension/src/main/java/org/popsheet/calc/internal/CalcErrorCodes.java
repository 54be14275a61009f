package org.popsheet.calc.internal;

import java.util.Arrays;
import java.util.Optional;
import org.popsheet.catalog.ErrorCode;

/** Calc's numbers for errors, which travel across the bridge in the low bits of a NaN. */
public final class CalcErrorCodes {
  private static final long QUIET_NAN = 0x7FF8_0000_0000_0000L;

  private CalcErrorCodes() {}

  public static int number(ErrorCode code) {
    return switch (code) {
      case NUM -> 503;
      case VALUE -> 519;
      case NULL -> 521;
      case REF -> 524;
      case NAME -> 525;
      case DIV0 -> 532;
      case NA -> 32767;
    };
  }

  /** Empty for the errors that only Calc has, such as Err:504. */
  public static Optional<ErrorCode> code(int number) {
    return Arrays.stream(ErrorCode.values()).filter(code -> number(code) == number).findFirst();
  }

  static double toNan(ErrorCode code) {
    return Double.longBitsToDouble(QUIET_NAN | number(code));
  }
}
