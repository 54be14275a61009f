package org.popsheet.workbook.spreadsheet.eval;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The order in which spreadsheets sort texts: by letter whatever its case or accent, so that "Água"
 * comes before "Bola", and then by accent. Signs come before digits, and digits before letters.
 */
final class TextOrder {
  /** In Excel's order. It passes over hyphens and apostrophes unless nothing else differs. */
  private static final String SIGNS = " !\"#$%&()*,./:;?@[\\]^_`{|}~+<=>";

  private static final int ASCII_END = 128;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** The acute accent sorts before the grave, though its code is higher. */
  private static final char ACUTE = '\u0301';

  private static final char BEFORE_GRAVE = '\u02ff';

  private TextOrder() {}

  /** Compares two texts, and raises a doubt if Excel and Calc may order them differently. */
  static int compare(String one, String other, WorkbookEvaluator evaluator) {
    if (one.equalsIgnoreCase(other)) {
      return 0;
    }
    String a = letters(one);
    String b = letters(other);
    String bareA = a.replace("-", "").replace("'", "");
    String bareB = b.replace("-", "").replace("'", "");
    int order = byLetters(bareA, bareB);
    if (!isAgreed(bareA, bareB) || Integer.signum(order) != Integer.signum(byLetters(a, b))) {
      evaluator.doubt(Doubt.textOrder(one, other));
    }
    if (order == 0) {
      order = a.length() - b.length();
    }
    return order != 0
        ? order
        : decomposed(one)
            .replace(ACUTE, BEFORE_GRAVE)
            .compareTo(decomposed(other).replace(ACUTE, BEFORE_GRAVE));
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
  }

  private static String letters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= ASCII_END) {
        return ACCENTS.matcher(decomposed(text)).replaceAll("");
      }
    }
    return text.toLowerCase(Locale.ROOT);
  }

  private static int firstDifference(String a, String b) {
    int i = 0;
    while (i < a.length() && i < b.length() && a.charAt(i) == b.charAt(i)) {
      i++;
    }
    return i;
  }

  private static int byLetters(String a, String b) {
    int i = firstDifference(a, b);
    return i == a.length() || i == b.length()
        ? a.length() - b.length()
        : weight(a.charAt(i)) - weight(b.charAt(i));
  }

  private static int weight(char character) {
    return Character.isLetterOrDigit(character)
        ? SIGNS.length() + character
        : SIGNS.indexOf(character);
  }

  /** The programs agree unless two signs decide, or a letter of another alphabet. */
  private static boolean isAgreed(String a, String b) {
    int i = firstDifference(a, b);
    if (i == a.length() || i == b.length()) {
      return true;
    }
    char x = a.charAt(i);
    char y = b.charAt(i);
    return x < ASCII_END
        && y < ASCII_END
        && (Character.isLetterOrDigit(x) || Character.isLetterOrDigit(y) || x == ' ' || y == ' ');
  }
}
