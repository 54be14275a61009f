package org.popsheet.workbook.data.read;

import java.text.Normalizer;
import java.util.Optional;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Numbers;

/** One cell of an input file. Text is not yet read as a number: that takes the whole file. */
public sealed interface DataCell {
  /** The cell as text, for a heading, a name or a message. */
  String shown();

  default boolean isBlank() {
    return this instanceof Blank;
  }

  /** Why the cell at this place has no value that can be used, if it is an error or uncomputed. */
  default Optional<Message> defect(Message place) {
    if (this instanceof ErrorValue) {
      return Optional.of(InputFiles.TEXTS.get("cell.error", place, shown()));
    }
    return this instanceof Uncomputed
        ? Optional.of(InputFiles.TEXTS.get("cell.uncomputed", place))
        : Optional.empty();
  }

  /**
   * A text without the spaces around it, or a blank. Texts that look the same come out the same,
   * whatever kind of spaces, accents and digits they were typed with.
   */
  static DataCell of(String text) {
    String plain = (isAscii(text) ? text : plain(text)).trim();
    return plain.isEmpty() ? new Blank() : new Text(plain);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '！' && c <= '～') {
        plain.append((char) (c - '！' + '!'));
      } else if ("\u00AD\u200B\u200E\u200F\u2060\uFEFF".indexOf(c) < 0) {
        plain.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  /** Nothing. */
  record Blank() implements DataCell {
    @Override
    public String shown() {
      return "";
    }
  }

  /** Any cell of a text file, or a spreadsheet's text. */
  record Text(String shown) implements DataCell {}

  /** A spreadsheet's number. A percentage is its fraction. */
  record Num(double value) implements DataCell {
    @Override
    public String shown() {
      return Numbers.exact(value);
    }
  }

  /**
   * A spreadsheet's date or time, in days since 30 December 1899.
   *
   * @param timeOnly whether it is a duration or a time of day, such as 25:30:00
   */
  record Date(double serial, boolean timeOnly) implements DataCell {
    public Date(double serial) {
      this(serial, false);
    }

    @Override
    public String shown() {
      return timeOnly ? DurationParser.show(serial) : DateParser.show(serial);
    }
  }

  /** A spreadsheet's error, such as {@code #DIV/0!}. */
  record ErrorValue(String shown) implements DataCell {}

  /** A formula that was saved without its result. */
  record Uncomputed() implements DataCell {
    @Override
    public String shown() {
      return "=";
    }
  }
}
