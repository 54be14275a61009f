package org.popsheet.calc.internal;

import com.sun.star.awt.XCallback;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.lang.XMultiComponentFactory;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.Any;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Shorthand for UNO's casts, properties and checked exceptions. */
public final class Uno {
  private static final String SERVICE_PREFIX = "com.sun.star.";

  private Uno() {}

  /** Work that may throw anything. */
  public interface Work {
    void run() throws Exception;
  }

  public static <T> T as(Class<T> type, Object object) {
    return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type.getName());
  }

  /** Makes one of LibreOffice's services, named without its "com.sun.star.". */
  public static <T> T service(Class<T> type, XComponentContext context, String name) {
    XMultiComponentFactory factory = context.getServiceManager();
    return as(type, call(() -> factory.createInstanceWithContext(SERVICE_PREFIX + name, context)));
  }

  /** Has a document or a dialog make one of its own services, named likewise. */
  public static <T> T make(Class<T> type, Object owner, String name) {
    return as(
        type,
        call(() -> as(XMultiServiceFactory.class, owner).createInstance(SERVICE_PREFIX + name)));
  }

  public static Object property(Object object, String name) {
    return call(() -> as(XPropertySet.class, object).getPropertyValue(name));
  }

  public static void setProperty(Object object, String name, Object value) {
    run(() -> as(XPropertySet.class, object).setPropertyValue(name, value));
  }

  public static PropertyValue[] options(Map<String, ?> options) {
    return options.entrySet().stream()
        .map(
            entry -> {
              PropertyValue option = new PropertyValue();
              option.Name = entry.getKey();
              option.Value = entry.getValue();
              return option;
            })
        .toArray(PropertyValue[]::new);
  }

  /** Has the interface's thread do some work when it is next idle. Any thread may ask. */
  public static void runLater(XComponentContext context, Runnable work) {
    XCallback callback = unused -> work.run();
    service(XRequestCallback.class, context, "awt.AsyncCallback").addCallback(callback, Any.VOID);
  }

  /** Makes some changes to a document one step of Undo. */
  public static void asOneUndo(Object document, String title, Runnable changes) {
    XUndoManager undo = as(XUndoManagerSupplier.class, document).getUndoManager();
    undo.enterUndoContext(title);
    try {
      changes.run();
    } finally {
      run(undo::leaveUndoContext);
    }
  }

  public static <T> T call(Callable<T> work) {
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  public static void run(Work work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }
}
