package org.popsheet.benchmarks.nothing;

import com.sun.star.uno.XInterface;

/** The same signature as LOGISTIC has, so that a call carries the same load. */
public interface XNothing extends XInterface {
  Object nothing(Object t, Object n0, Object r, Object k);
}
