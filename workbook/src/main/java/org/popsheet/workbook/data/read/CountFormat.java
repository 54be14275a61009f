package org.popsheet.workbook.data.read;

import org.popsheet.internal.support.text.Message;

/** Writes large counts. */
public final class CountFormat {
  private CountFormat() {}

  /** With the language's thousands separator. */
  public static Message show(long count) {
    return language -> String.format(language.locale(), "%,d", count);
  }
}
