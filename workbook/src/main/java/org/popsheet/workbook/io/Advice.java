package org.popsheet.workbook.io;

import java.util.List;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * A problem or a note that an option would cure. As a message it is the fact and then what to type
 * on the command line. A host with dialogs shows the {@link #fact} alone, and asks.
 *
 * @param fact where and what, in words that name no option
 * @param remedy the sentence that names the options
 * @param choices the options that would do, the likeliest first
 */
public record Advice(Message fact, Message remedy, List<Choice> choices) implements Message {
  /** The command line's options of these names. */
  public enum Option {
    BY,
    MAP,
    SET,
    WIDE,
    BLOCK,
    SHEET,
    DECIMAL,
    DATES,
    FORCE
  }

  /**
   * One option, and the values that it might be given.
   *
   * @param input the template's input that MAP or SET is for; empty if that too is to be chosen
   * @param candidates as the option takes them; for WIDE, which takes none, the series' names
   */
  public record Choice(Option option, String input, List<String> candidates) {
    public Choice(Option option, List<String> candidates) {
      this(option, "", candidates);
    }
  }

  /** From the texts {@code key} and {@code key.remedy}, which take the same arguments. */
  public static Advice of(List<Choice> choices, Texts texts, String key, Object... arguments) {
    return new Advice(texts.get(key, arguments), texts.get(key + ".remedy", arguments), choices);
  }

  public static Advice of(Choice choice, Texts texts, String key, Object... arguments) {
    return of(List.of(choice), texts, key, arguments);
  }

  /** Any message, for a reader who has no command line. */
  public static Message withoutRemedy(Message message) {
    return message instanceof Advice advice ? advice.fact() : message;
  }

  /** The same advice, with more said about the fact. */
  public Advice withFact(Message longer) {
    return new Advice(longer, remedy, choices);
  }

  @Override
  public String in(Language language) {
    return fact.in(language) + " " + remedy.in(language);
  }
}
