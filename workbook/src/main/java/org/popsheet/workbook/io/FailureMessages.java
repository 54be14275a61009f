package org.popsheet.workbook.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** Turns whatever stops a piece of work into messages, so that the other pieces can go on. */
public final class FailureMessages {
  private static final Texts TEXTS = Texts.of(FailureMessages.class, "io");

  private FailureMessages() {}

  /** The work's result, or else what {@code failed} makes of the problems with {@code subject}. */
  public static <T> T attempt(String subject, Supplier<T> work, Function<List<Message>, T> failed) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      return failed.apply(refusal.problems());
    } catch (InvalidRequestException misuse) {
      throw misuse;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return failed.apply(List.of(Advice.of(List.of(), TEXTS, "memory", subject, megabytes)));
    } catch (RuntimeException | StackOverflowError e) {
      if (Boolean.getBoolean("popsheet.trace")) {
        e.printStackTrace(System.err);
      }
      String detail = Objects.requireNonNullElse(e.getMessage(), "?");
      return failed.apply(List.of(Advice.of(List.of(), TEXTS, "internal", subject, detail)));
    }
  }

  /** Why the system would not read or write a file. */
  public static Message cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return TEXTS.get("cause.denied");
    }
    if (e instanceof NoSuchFileException) {
      return TEXTS.get("cause.missing");
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? TEXTS.get("cause.unknown") : language -> reason;
  }
}
