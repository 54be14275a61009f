package org.popsheet.internal.spreadsheet.portable;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills named placeholders in the text of a formula: {@code fill("SUM({cells})", Map.of("cells",
 * "A1:A9"))}. A name starts with a letter, so an array constant such as {@code {1,0}} is left
 * alone.
 */
final class FormulaText {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]\\w*)}");

  private FormulaText() {}

  /** Values go in as they are: no brackets are added, and braces in them are not placeholders. */
  static String fill(String template, Map<String, ?> values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            placeholder -> {
              Object value = values.get(placeholder.group(1));
              if (value == null) {
                throw new IllegalStateException(
                    "No value for " + placeholder.group() + " in " + template);
              }
              return Matcher.quoteReplacement(value.toString());
            });
  }
}
