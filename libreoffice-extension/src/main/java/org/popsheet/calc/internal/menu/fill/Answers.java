package org.popsheet.calc.internal.menu.fill;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.workbook.data.match.ReadOptions;

/** The questions that are being put, and what the user has answered. */
final class Answers {
  private record Answer(Question question, String text) {}

  private final Map<String, Answer> given = new LinkedHashMap<>();
  private List<Question> questions = List.of();

  List<Question> questions() {
    return questions;
  }

  /** Puts new questions. One that an answer has settled stays, so that it can be changed. */
  void ask(List<Question> next) {
    Map<String, Question> all = new LinkedHashMap<>();
    questions.stream().filter(old -> !old.isAboutInput()).forEach(old -> all.put(old.key(), old));
    next.forEach(question -> all.put(question.key(), question));
    questions = List.copyOf(all.values());
  }

  /** Records what was typed or chosen. What is no answer leaves the question to the file. */
  void give(Question question, String text) {
    if (question.accepts(text.strip())) {
      given.put(question.key(), new Answer(question, text.strip()));
    } else {
      given.remove(question.key());
    }
  }

  /** The answer that holds. */
  String text(Question question) {
    Answer answer = given.get(question.key());
    return answer == null ? question.assumed() : answer.text();
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.NONE;
    for (Answer answer : given.values()) {
      options = answer.question().answer(options, answer.text());
    }
    return options;
  }

  boolean mapsInputs() {
    return given.values().stream().anyMatch(answer -> answer.question().isAboutInput());
  }

  /** For another worksheet. */
  void forgetInputs() {
    given.values().removeIf(answer -> answer.question().isAboutInput());
    questions = questions.stream().filter(question -> !question.isAboutInput()).toList();
  }

  /** For other data. */
  void forgetAll() {
    given.clear();
    questions = List.of();
  }
}
