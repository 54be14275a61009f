package org.popsheet.workbook.io;

import java.util.List;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** A file or value that cannot be used. Each problem says where, what, and what to do. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Message> problems;

  public Refusal(Message problem) {
    this(List.of(problem));
  }

  public Refusal(List<Message> problems) {
    this.problems = List.copyOf(problems);
  }

  /** The refusal of one problem, as in {@code throw Refusal.of(TEXTS, "empty", fileName)}. */
  public static Refusal of(Texts texts, String key, Object... arguments) {
    return new Refusal(texts.get(key, arguments));
  }

  public List<Message> problems() {
    return problems;
  }

  /** The problems, one to a line. */
  public String in(Language language) {
    return problems.stream().map(problem -> problem.in(language)).collect(Collectors.joining("\n"));
  }

  @Override
  public String getMessage() {
    return in(Language.EN);
  }
}
