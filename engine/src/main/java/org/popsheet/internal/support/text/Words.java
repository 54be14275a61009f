package org.popsheet.internal.support.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares words as people type them. */
public final class Words {
  private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Words() {}

  /** Only the letters and digits, in lower case and without accents: " Pós " gives "pos". */
  public static String fold(String text) {
    String split = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return NOT_LETTER_OR_DIGIT.matcher(split).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
