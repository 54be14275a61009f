package org.popsheet.templates;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;

/**
 * The built-in worksheets. Each is an {@code .xlsx} file made when this module is built, with
 * add-in calls in their stored spelling and no cached values.
 */
public final class Worksheets {
  private static final Texts TITLES = Texts.of(Worksheets.class, "titles");
  private static final List<String> NAMES =
      Stream.of(Topic.values()).flatMap(topic -> topic.worksheets().stream()).toList();

  private Worksheets() {}

  /** The names, which are the same in every language, in the order of their topics. */
  public static List<String> names() {
    return NAMES;
  }

  public static String title(String name, Language language) {
    return TITLES.get(known(name)).in(language);
  }

  /** One sentence on what the worksheet shows. */
  public static String summary(String name, Language language) {
    return TITLES.get(known(name) + ".summary").in(language);
  }

  /** The ready-made {@code .xlsx} file, whose tables have unused room to paste data into. */
  public static byte[] bytes(String name, Language language) {
    return read(language.code() + "/" + known(name) + ".xlsx");
  }

  /** The same worksheet with no unused room, which is quicker to read and to resize. */
  public static byte[] compactBytes(String name, Language language) {
    return read(language.code() + "/" + known(name) + ".compact.xlsx");
  }

  private static byte[] read(String resource) {
    try (InputStream in = Worksheets.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("The build did not make " + resource);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String known(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("No worksheet " + name + " among " + NAMES);
    }
    return name;
  }
}
