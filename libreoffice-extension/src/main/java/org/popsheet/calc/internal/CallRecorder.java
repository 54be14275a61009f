package org.popsheet.calc.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/** Records the calls that Calc makes, with the reasons that it drops. */
public final class CallRecorder {
  /** Calc computes an add-in's formula on the thread that asks for the cell's value. */
  private static final ThreadLocal<@Nullable List<Step>> STEPS = new ThreadLocal<>();

  /** One call. */
  public record Step(Declaration function, Arguments arguments, Value result) {}

  private CallRecorder() {}

  /** The calls made during some work, inner ones first. */
  public static List<Step> of(Runnable work) {
    List<Step> steps = new ArrayList<>();
    STEPS.set(steps);
    try {
      work.run();
    } finally {
      STEPS.remove();
    }
    return steps;
  }

  static void note(Declaration function, Arguments arguments, Value result) {
    List<Step> steps = STEPS.get();
    if (steps != null) {
      steps.add(new Step(function, arguments, result));
    }
  }
}
