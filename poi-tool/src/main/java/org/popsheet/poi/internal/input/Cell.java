package org.popsheet.poi.internal.input;

import java.util.Optional;
import org.popsheet.internal.text.Message;
import org.popsheet.internal.text.Numbers;

/** One cell of an input file. Text is not yet read as a number: that takes the whole file. */
public sealed interface Cell {
  Cell BLANK = new Blank();

  /** The cell as text, for a heading, a name or a message. */
  String shown();

  default boolean isBlank() {
    return this instanceof Blank;
  }

  /** Why the cell at this place has no value that can be used, if it is an error or uncomputed. */
  default Optional<Message> defect(Message place) {
    if (this instanceof Fault) {
      return Optional.of(InputFiles.TEXTS.get("cell.error", place, shown()));
    }
    return this instanceof Uncomputed
        ? Optional.of(InputFiles.TEXTS.get("cell.uncomputed", place))
        : Optional.empty();
  }

  /** A text without the spaces and invisible characters around it, or a blank. */
  static Cell of(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return start == end ? BLANK : new Text(text.substring(start, end));
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** Nothing. */
  record Blank() implements Cell {
    @Override
    public String shown() {
      return "";
    }
  }

  /** Any cell of a text file, or a spreadsheet's text. */
  record Text(String shown) implements Cell {}

  /** A spreadsheet's number. A percentage is its fraction. */
  record Num(double value) implements Cell {
    @Override
    public String shown() {
      return Numbers.exact(value);
    }
  }

  /** A spreadsheet's date or time, in days since 30 December 1899. */
  record Date(double serial) implements Cell {
    @Override
    public String shown() {
      return Dates.show(serial);
    }
  }

  /** A spreadsheet's error, such as {@code #DIV/0!}. */
  record Fault(String shown) implements Cell {}

  /** A formula that was saved without its result. */
  record Uncomputed() implements Cell {
    @Override
    public String shown() {
      return "=";
    }
  }
}
