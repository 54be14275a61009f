package org.popsheet.internal.support.text;

import java.util.Locale;
import java.util.function.Function;

/** A text whose language is chosen when it is shown. */
@FunctionalInterface
public interface Message extends Function<Locale, String> {
  String in(Language language);

  @Override
  default String apply(Locale locale) {
    return in(Language.of(locale));
  }
}
