package org.popsheet.calc.internal.menu.jobs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Advice;

/** Writes the jobs' messages for a dialog, without what they say about the command line. */
public final class MessageText {
  private MessageText() {}

  /** A paragraph for each message. */
  static String of(List<Message> messages, Language language) {
    return messages.stream()
        .map(message -> shown(message, language))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** The problems and then the notes, each under its heading if there are any. */
  public static List<Message> lists(List<Message> problems, List<Message> notes) {
    return List.of(
        list(JobForm.TEXTS.get("problems"), problems), list(JobForm.TEXTS.get("notes"), notes));
  }

  /** A heading and a line for each different message, or nothing if there is none. */
  public static Message list(Message heading, List<Message> messages) {
    return language ->
        messages.isEmpty()
            ? ""
            : messages.stream()
                .map(message -> "\n• " + shown(message, language))
                .distinct()
                .collect(Collectors.joining("", heading.in(language), ""));
  }

  /** A value that was typed in a form reaches the job as --set, and is reported under that name. */
  private static String shown(Message message, Language language) {
    return Advice.withoutRemedy(message).in(language).replace("--set ", "");
  }

  /** The options that would cure some messages. */
  public static Stream<Advice.Choice> choices(List<Message> messages) {
    return messages.stream()
        .flatMap(
            message ->
                message instanceof Advice advice ? advice.choices().stream() : Stream.empty());
  }
}
