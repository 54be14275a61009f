package org.popsheet.fit;

import org.popsheet.DomainException;
import org.popsheet.internal.support.text.Texts;

/** Why a fit, or a part of one, has no answer. */
final class Refusal {
  private static final Texts TEXTS = Texts.of(Refusal.class, "errors");

  private Refusal() {}

  static DomainException of(String key, Object... arguments) {
    return new DomainException(TEXTS.get(key, arguments));
  }
}
