package org.popsheet.interaction;

/** How a pair of rate equations is followed through time. The two give different answers. */
public enum TimeMode {
  /** As differential equations. */
  CONTINUOUS,
  /** In whole steps: each adds the equations' right-hand side to the sizes, not below 0. */
  DISCRETE
}
