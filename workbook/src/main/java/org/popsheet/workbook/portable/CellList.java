package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;

/** The places that a message names. A column may have thousands, so the rest are only counted. */
final class CellList {
  static final int MAX_LISTED = 30;

  private final List<String> listed = new ArrayList<>();
  private int others;

  /** Adds a cell, a range or a name, and returns whether it will be named. */
  boolean add(Object place) {
    if (listed.size() == MAX_LISTED) {
      others++;
      return false;
    }
    return listed.add(place.toString());
  }

  /** The message under a key, with the places as its argument; none if there are no places. */
  List<Message> in(String key) {
    String named = String.join(", ", listed);
    Object places = others == 0 ? named : PortableConverter.TEXTS.get("andMore", named, others);
    return listed.isEmpty() ? List.of() : List.of(PortableConverter.TEXTS.get(key, places));
  }
}
