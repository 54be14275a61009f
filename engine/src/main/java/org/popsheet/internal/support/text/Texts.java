package org.popsheet.internal.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.DomainException;

/**
 * The texts in {@code NAME_en.properties} and {@code NAME_pt.properties}, in UTF-8, beside a class.
 * In a text, {@code {0}} stands for the first argument; no other character is special. There is no
 * falling back on English: a missing translation is a fault.
 */
public final class Texts {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)}");

  private final Class<?> anchor;
  private final String name;
  private final Map<Language, Properties> loaded = new ConcurrentHashMap<>();

  private Texts(Class<?> anchor, String name) {
    this.anchor = anchor;
    this.name = name;
  }

  public static Texts of(Class<?> anchor, String name) {
    return new Texts(anchor, name);
  }

  /** A text. Arguments that are doubles or messages are written in the reader's language. */
  public Message get(String key, Object... arguments) {
    return language -> {
      String text = in(language).getProperty(key);
      if (text == null) {
        throw new IllegalStateException("No " + key + " in " + file(language));
      }
      return arguments.length == 0 ? text : fill(text, arguments, language);
    };
  }

  /** The exception with which a model declines to answer, giving a text as its reason. */
  public DomainException refusal(String key, Object... arguments) {
    return new DomainException(get(key, arguments));
  }

  public boolean has(String key) {
    return in(Language.EN).containsKey(key);
  }

  private static String fill(String text, Object[] arguments, Language language) {
    return SLOT.matcher(text)
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    spell(arguments[Integer.parseInt(slot.group(1))], language)));
  }

  private static String spell(Object argument, Language language) {
    if (argument instanceof Message message) {
      return message.in(language);
    }
    return argument instanceof Double number ? Numbers.show(number, language) : argument.toString();
  }

  private Properties in(Language language) {
    return loaded.computeIfAbsent(language, this::load);
  }

  private Properties load(Language language) {
    try (InputStream bytes = anchor.getResourceAsStream(file(language))) {
      if (bytes == null) {
        throw new IllegalStateException("No " + file(language) + " beside " + anchor);
      }
      Properties texts = new Properties();
      texts.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String file(Language language) {
    return name + "_" + language.code() + ".properties";
  }
}
