package org.popsheet.calc.internal;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;

/** The entry point that the jar's manifest names. */
public final class Registration {
  private Registration() {}

  /**
   * Called by LibreOffice, under this very name, with a class that popsheet.components lists. That
   * file also gives the services' names.
   */
  public static XSingleComponentFactory __getComponentFactory(String implementation)
      throws ClassNotFoundException {
    return Factory.createComponentFactory(Class.forName(implementation), new String[0]);
  }
}
