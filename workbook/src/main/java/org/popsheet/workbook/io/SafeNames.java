package org.popsheet.workbook.io;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Names the files of one folder after users' texts. A name is valid on Windows, stays inside the
 * folder, is not hidden, does not start like a formula, and differs from the others by more than
 * case.
 */
public final class SafeNames {
  /** Leaves room, within the usual 255 bytes, for a number and an extension. */
  private static final int MAX_BYTES = 120;

  private static final Pattern FORBIDDEN = Pattern.compile("[<>:;\"/\\\\|?*\\p{C}\\p{Zl}\\p{Zp}]");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

  /** For each name taken, the last number tried after it. */
  private final Map<String, Integer> taken = new HashMap<>();

  /** A name like this one, without an extension, that has not been given before. */
  public String claim(String wanted) {
    String safe = safe(wanted);
    String name = safe;
    while (taken.putIfAbsent(key(name), 1) != null) {
      name = safe + "-" + taken.merge(key(safe), 1, Integer::sum);
    }
    return name;
  }

  private static String safe(String wanted) {
    String name = wanted.substring(0, Math.min(wanted.length(), MAX_BYTES));
    name =
        FORBIDDEN.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("_").strip();
    while (name.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES
        || name.endsWith(".")
        || name.endsWith(" ")) {
      name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
    }
    name = name.replace("..", "_");
    boolean risky =
        name.isEmpty() || "=+-@.~'".indexOf(name.charAt(0)) >= 0 || DEVICE.matcher(name).matches();
    return risky ? "_" + name : name;
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
