package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.stream.Collectors;

/** Words and lists as a message shows them, cut short if they are long. */
final class MessageLists {
  private static final int MOST_ITEMS = 12;
  private static final int MOST_CHARACTERS = 60;

  private MessageLists() {}

  static String plain(List<?> items) {
    String shown =
        items.stream().limit(MOST_ITEMS).map(Object::toString).collect(Collectors.joining(", "));
    return items.size() > MOST_ITEMS ? shown + ", … (" + items.size() + ")" : shown;
  }

  static String quoted(List<String> texts) {
    return plain(texts.stream().map(text -> '"' + brief(text) + '"').toList());
  }

  static String brief(String text) {
    String start =
        text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text;
    return start.replace('\r', ' ').replace('\n', ' ');
  }
}
