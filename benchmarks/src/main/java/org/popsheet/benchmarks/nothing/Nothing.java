package org.popsheet.benchmarks.nothing;

import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import com.sun.star.lib.uno.helper.WeakBase;

/** Returns its first argument. */
public final class Nothing extends WeakBase implements XNothing {
  /** Called by LibreOffice, under this very name. */
  public static XSingleComponentFactory __getComponentFactory(String implementation) {
    return Factory.createComponentFactory(Nothing.class, implementation, new String[0]);
  }

  @Override
  public Object nothing(Object t, Object n0, Object r, Object k) {
    return t;
  }
}
