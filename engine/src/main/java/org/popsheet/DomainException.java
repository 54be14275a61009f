package org.popsheet;

import java.util.Locale;
import java.util.function.Function;

/** An argument is outside a model's domain, or the question has no answer. */
public final class DomainException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Function<Locale, String> reason;

  /**
   * Makes the exception.
   *
   * @param reason what is wrong and what would be accepted, in a given language
   */
  public DomainException(Function<Locale, String> reason) {
    this.reason = reason;
  }

  /**
   * Says what is wrong and what would be accepted.
   *
   * @param locale Portuguese for any Portuguese locale, otherwise English
   * @return one or two sentences
   */
  public String reason(Locale locale) {
    return reason == null ? "" : reason.apply(locale); // Null once deserialized.
  }

  @Override
  public String getMessage() {
    return reason(Locale.ENGLISH);
  }
}
