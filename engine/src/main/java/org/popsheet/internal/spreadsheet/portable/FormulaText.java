package org.popsheet.internal.spreadsheet.portable;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a formula with named placeholders: {@code template("SUM({cells})").with("cells",
 * "A1:A9").fill()}. A name starts with a letter, so an array constant such as {@code {1,0}} is left
 * alone.
 */
final class FormulaText {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]\\w*)}");

  private final String template;
  private final Map<String, Object> values = new HashMap<>();

  private FormulaText(String template) {
    this.template = template;
  }

  static FormulaText template(String template) {
    return new FormulaText(template);
  }

  FormulaText with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  /** Values go in as they are: no brackets are added, and braces in them are not placeholders. */
  String fill() {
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
