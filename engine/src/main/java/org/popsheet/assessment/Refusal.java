package org.popsheet.assessment;

import org.popsheet.DomainException;
import org.popsheet.internal.support.text.Texts;

/** Why an assessment has no answer. */
final class Refusal {
  private static final Texts TEXTS = Texts.of(Refusal.class, "errors");

  private Refusal() {}

  static DomainException of(String key, Object... arguments) {
    return new DomainException(TEXTS.get(key, arguments));
  }
}
