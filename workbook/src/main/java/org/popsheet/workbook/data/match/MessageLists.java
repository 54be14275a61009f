package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.stream.Collectors;

/** Words and lists as a message shows them, cut short if they are long. */
final class MessageLists {

  /** With the next limit, keeps a message short enough to read. */
  private static final int MAX_ITEMS = 12;

  private static final int MAX_CHARACTERS = 60;

  private MessageLists() {}

  static String plain(List<?> items) {
    String shown =
        items.stream().limit(MAX_ITEMS).map(Object::toString).collect(Collectors.joining(", "));
    return items.size() > MAX_ITEMS ? shown + ", … (" + items.size() + ")" : shown;
  }

  static String quoted(List<String> texts) {
    return plain(texts.stream().map(text -> '"' + shortened(text) + '"').toList());
  }

  static String shortened(String text) {
    String start = text.length() > MAX_CHARACTERS ? text.substring(0, MAX_CHARACTERS) + "…" : text;
    return start.replace('\r', ' ').replace('\n', ' ');
  }

  /** As an option's value is typed in a shell. */
  static String typed(String text) {
    return text.chars().allMatch(Character::isLetterOrDigit) ? text : '"' + text + '"';
  }
}
