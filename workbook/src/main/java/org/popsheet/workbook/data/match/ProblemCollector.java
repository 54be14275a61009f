package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/** Gathers what is wrong with some data, to report it in one go but not by the thousand. */
final class ProblemCollector {

  /** About a screenful. The rest are only counted. */
  private static final int MAX_SHOWN = 25;

  /** Two faults are two slips of the hand. From three on they have one cause, and are said once. */
  private static final int MIN_REPEATS = 3;

  /** What differs from row to row in the sentences of one fault. */
  private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|[-+.,:/\\d]+");

  private static final class Alike {
    final List<Message> firsts = new ArrayList<>();
    int count;

    List<Message> shown() {
      if (count < MIN_REPEATS) {
        return firsts;
      }
      Message first = firsts.get(0);
      Message counted = InputMatcher.TEXTS.get("repeated", Advice.withoutRemedy(first), count);
      return List.of(first instanceof Advice advice ? advice.withFact(counted) : counted);
    }
  }

  private final Message source;
  private final Map<String, Alike> byKind = new LinkedHashMap<>();

  ProblemCollector(Message source) {
    this.source = source;
  }

  Message source() {
    return source;
  }

  void add(Message problem) {
    add("", problem);
  }

  /** A fault in the column of this input. */
  void add(TemplateInput input, Message problem) {
    add(input.name(), problem);
  }

  private void add(String column, Message problem) {
    String kind = column + PARTICULARS.matcher(problem.in(Language.EN)).replaceAll("");
    Alike alike = byKind.computeIfAbsent(kind, unused -> new Alike());
    if (++alike.count < MIN_REPEATS) {
      alike.firsts.add(problem);
    }
  }

  void add(Refusal refusal) {
    refusal.problems().forEach(this::add);
  }

  void refuseIfAny() {
    List<Message> all = byKind.values().stream().flatMap(alike -> alike.shown().stream()).toList();
    List<Message> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_SHOWN)));
    if (all.size() > MAX_SHOWN) {
      shown.add(InputMatcher.TEXTS.get("more", source, all.size() - MAX_SHOWN));
    }
    if (!shown.isEmpty()) {
      throw new Refusal(shown);
    }
  }
}
