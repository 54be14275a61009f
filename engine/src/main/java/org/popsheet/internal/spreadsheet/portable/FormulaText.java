package org.popsheet.internal.spreadsheet.portable;

import java.util.HashMap;
import java.util.Map;

/**
 * The text of a formula with named placeholders: {@code template("SUM({cells})").with("cells",
 * "A1:A9").fill()}. A name starts with a letter, so an array constant such as {@code {1,0}} is left
 * alone.
 */
final class FormulaText {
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
    return fill(template, values);
  }

  /** A batch fills thousands of texts for each workbook, so this uses no regular expression. */
  static String fill(String template, Map<String, Object> values) {
    StringBuilder text = new StringBuilder(2 * template.length());
    int done = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      if (Character.isLetter(template.charAt(open + 1))) {
        int close = template.indexOf('}', open);
        String name = template.substring(open + 1, close);
        Object value = values.get(name);
        if (value == null) {
          throw new IllegalStateException("No value for {" + name + "} in " + template);
        }
        text.append(template.substring(done, open)).append(value);
        done = close + 1;
      }
    }
    return text.append(template.substring(done)).toString();
  }
}
