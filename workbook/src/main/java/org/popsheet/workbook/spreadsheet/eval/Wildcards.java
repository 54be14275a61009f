package org.popsheet.workbook.spreadsheet.eval;

import java.util.stream.IntStream;

/**
 * A pattern such as {@code v?le*}, in which ? is any character, * any run of them, and ~ an escape.
 */
final class Wildcards {
  private static final int ANY_ONE = -1;
  private static final int ANY_RUN = -2;

  private final int[] pattern;

  Wildcards(String written) {
    IntStream.Builder parts = IntStream.builder();
    for (int i = 0; i < written.length(); i++) {
      char next = written.charAt(i);
      if (next != '~') {
        parts.add(next == '?' ? ANY_ONE : next == '*' ? ANY_RUN : Character.toLowerCase(next));
      } else if (++i < written.length()) {
        parts.add(Character.toLowerCase(written.charAt(i)));
      }
    }
    pattern = parts.build().toArray();
  }

  boolean matches(String text) {
    return matches(text, 0, true);
  }

  /** Where the pattern first occurs at or after a position, or -1. */
  int indexIn(String text, int from) {
    for (int start = from; start <= text.length(); start++) {
      if (matches(text, start, false)) {
        return start;
      }
    }
    return -1;
  }

  /** Goes back only to the latest *, where a regular expression could take exponential time. */
  private boolean matches(String text, int start, boolean toEnd) {
    int p = 0;
    int t = start;
    int afterRun = -1;
    int runEnd = start;
    while (p < pattern.length || (toEnd && t < text.length())) {
      if (p < pattern.length && pattern[p] == ANY_RUN) {
        afterRun = ++p;
        runEnd = t;
      } else if (p < pattern.length
          && t < text.length()
          && (pattern[p] == ANY_ONE || pattern[p] == Character.toLowerCase(text.charAt(t)))) {
        p++;
        t++;
      } else if (afterRun >= 0 && runEnd < text.length()) {
        p = afterRun;
        t = ++runEnd;
      } else {
        return false;
      }
    }
    return true;
  }
}
