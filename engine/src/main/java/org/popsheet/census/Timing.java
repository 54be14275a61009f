package org.popsheet.census;

/** When a population is counted. The two give different rates from the same counts. */
public enum Timing {
  /** Just before the breeding season: the young are born first, and then all face death. */
  PRE,
  /** Just after the breeding season: death comes first, and then the survivors breed. */
  POST
}
