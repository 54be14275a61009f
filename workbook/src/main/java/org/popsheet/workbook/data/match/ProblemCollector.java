package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Refusal;

/** Gathers what is wrong with some data, to report it in one go but not by the thousand. */
final class ProblemCollector {

  /** About a screenful. The rest are only counted. */
  private static final int MAX_SHOWN = 25;

  private final Message source;
  private final List<Message> shown = new ArrayList<>();
  private int count;

  ProblemCollector(Message source) {
    this.source = source;
  }

  Message source() {
    return source;
  }

  void add(Message problem) {
    if (count++ < MAX_SHOWN) {
      shown.add(problem);
    }
  }

  void add(Refusal refusal) {
    refusal.problems().forEach(this::add);
  }

  void refuseIfAny() {
    if (count > MAX_SHOWN) {
      shown.add(InputMatcher.TEXTS.get("more", source, count - MAX_SHOWN));
    }
    if (count > 0) {
      throw new Refusal(shown);
    }
  }
}
