package org.popsheet.internal.support.text;

import java.util.Locale;

/** The languages that every text exists in. */
public enum Language {
  EN(Locale.US),
  PT(Locale.forLanguageTag("pt-BR"));

  private final Locale locale;

  Language(Locale locale) {
    this.locale = locale;
  }

  /** Portuguese for any Portuguese locale, otherwise English. */
  public static Language of(Locale locale) {
    return locale.getLanguage().equals("pt") ? PT : EN;
  }

  public Locale locale() {
    return locale;
  }

  /** "en" or "pt". */
  public String code() {
    return locale.getLanguage();
  }
}
