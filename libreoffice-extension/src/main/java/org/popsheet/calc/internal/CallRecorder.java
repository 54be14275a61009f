package org.popsheet.calc.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/**
 * Records the PopSheet calls that Calc makes during some work, with their arguments and results.
 * Calc keeps only the code of an error, such as #NUM!, while the recorded result has its reason
 * too.
 */
public final class CallRecorder {
  /** Calc computes an add-in's formula on the thread that asks for the cell's value. */
  private static final ThreadLocal<@Nullable List<RecordedCall>> CALLS = new ThreadLocal<>();

  private static volatile Runnable listener = () -> {};

  /** One call. */
  public record RecordedCall(Declaration function, Arguments arguments, Value result) {}

  private CallRecorder() {}

  /** The calls made during some work, inner ones first. */
  public static List<RecordedCall> of(Runnable work) {
    List<RecordedCall> calls = new ArrayList<>();
    CALLS.set(calls);
    try {
      work.run();
    } finally {
      CALLS.remove();
    }
    return calls;
  }

  /** Sets what to run, on Calc's computing thread, at each call that is not being recorded. */
  public static void onOtherCalls(Runnable quickAction) {
    listener = quickAction;
  }

  static void record(Declaration function, Arguments arguments, Value result) {
    List<RecordedCall> calls = CALLS.get();
    if (calls != null) {
      calls.add(new RecordedCall(function, arguments, result));
    } else {
      listener.run();
    }
  }
}
