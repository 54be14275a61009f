package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Message;

/** Gathers faults in the data, so that one that repeats down a column is said once, and counted. */
final class RepeatedFaults {
  private final Map<List<?>, List<Message>> byKind = new LinkedHashMap<>();

  /** Faults are alike if they have equal kinds, such as their column and the rule they break. */
  void add(List<?> kind, Message fault) {
    byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(fault);
  }

  /** The first fault of each kind. */
  List<Message> firsts() {
    List<Message> firsts = new ArrayList<>();
    for (List<Message> alike : byKind.values()) {
      firsts.add(
          alike.size() == 1
              ? alike.get(0)
              : Template.TEXTS.get("repeated", alike.get(0), alike.size()));
    }
    return firsts;
  }
}
