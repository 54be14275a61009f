package org.popsheet.workbook.jobs;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Refusal;

/** Turns whatever stops a piece of work into messages, so that the other pieces can go on. */
public final class FailureMessages {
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
      return failed.apply(List.of(FillJob.TEXTS.get("memory", subject, megabytes)));
    } catch (RuntimeException | StackOverflowError e) {
      if (Boolean.getBoolean("popsheet.trace")) {
        e.printStackTrace(System.err);
      }
      String detail = Objects.requireNonNullElse(e.getMessage(), "?");
      return failed.apply(List.of(FillJob.TEXTS.get("internal", subject, detail)));
    }
  }
}
