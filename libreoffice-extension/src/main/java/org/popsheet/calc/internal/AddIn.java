package org.popsheet.calc.internal;

import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/**
 * The base of the UNO component that Calc calls for a formula such as {@code =MSY(0.5;1000)}. It
 * converts the arguments, calls the engine and converts the result. The build generates a subclass
 * with one method for each function.
 */
public abstract class AddIn extends WeakBase {
  /** The UNO service. Its name is part of every formula in users' files. */
  public static final String SERVICE = "org.popsheet.Functions";

  /** The service that shows the warning bars. */
  public static final String WARNINGS_SERVICE = "org.popsheet.Warnings";

  public static final String START_WARNINGS = "start";

  /** Long enough for the first formula to show its result first. */
  private static final int WARNINGS_DELAY_MILLISECONDS = 500;

  /** Calc makes the component for the first formula that names one of our functions. */
  protected AddIn(XComponentContext context) {
    // Later, since this may be a thread that is reading a file, and must not wait for Calc.
    CompletableFuture.delayedExecutor(
            WARNINGS_DELAY_MILLISECONDS, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> Uno.runLater(context, () -> startWarnings(context)));
  }

  private static void startWarnings(XComponentContext context) {
    Object warnings =
        Uno.call(
            () -> context.getServiceManager().createInstanceWithContext(WARNINGS_SERVICE, context));
    Uno.as(XJobExecutor.class, warnings).trigger(START_WARNINGS);
  }

  protected static Declaration declared(String name) {
    return FunctionRegistry.find(name).orElseThrow();
  }

  protected static Object call(Declaration function, Object... received) {
    WholeColumns.shorten(function, received);
    @Nullable Object[] values = new Object[received.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = UnoValueConverter.fromCalc(received[i]);
    }
    Arguments arguments = Arguments.of(values);
    Value result = function.call(arguments);
    CallRecorder.record(function, arguments, result);
    return UnoValueConverter.toCalc(result);
  }
}
