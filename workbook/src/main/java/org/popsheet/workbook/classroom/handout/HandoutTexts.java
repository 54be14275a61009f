package org.popsheet.workbook.classroom.handout;

import org.popsheet.internal.support.text.Texts;

/** The messages of this package. */
final class HandoutTexts {
  static final Texts TEXTS = Texts.of(HandoutTexts.class, "handout");

  private HandoutTexts() {}
}
