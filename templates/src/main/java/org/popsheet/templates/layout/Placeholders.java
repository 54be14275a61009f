package org.popsheet.templates.layout;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a formula or a piece of XML from text with named placeholders: {@code fill("ABS(${cell})",
 * Map.of("cell", "B2"))} gives {@code ABS(B2)}.
 */
public final class Placeholders {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(\\w+)}");

  private Placeholders() {}

  /** Replaces each placeholder by its value, and fails if one has none. */
  public static String fill(String text, Map<String, ?> values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match -> {
              Object value = values.get(match.group(1));
              Objects.requireNonNull(value, () -> match.group() + " has no value in " + text);
              return Matcher.quoteReplacement(value.toString());
            });
  }
}
