package org.popsheet.workbook.data.read;

import java.util.Locale;

/** Orders texts as people do: whatever the case, and jar2 before jar10. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** A string that sorts in this order. Two keys are equal only for texts that differ in case. */
  public static String key(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    int start = 0;
    while (start < lower.length()) {
      int end = start;
      while (end < lower.length() && NumberParser.isDigit(lower.charAt(end))) {
        end++;
      }
      if (end > start) {
        key.append('0').append((char) (end - start));
      } else {
        end++;
      }
      key.append(lower, start, end);
      start = end;
    }
    return key.toString();
  }
}
