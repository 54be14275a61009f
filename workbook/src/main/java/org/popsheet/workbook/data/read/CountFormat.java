package org.popsheet.workbook.data.read;

import org.popsheet.internal.support.text.Message;

/** Writes counts for messages: 2,000,000 in English, 2.000.000 in Portuguese. */
public final class CountFormat {
  private CountFormat() {}

  /** With the language's thousands separator. */
  public static Message show(long count) {
    return language -> String.format(language.locale(), "%,d", count);
  }
}
