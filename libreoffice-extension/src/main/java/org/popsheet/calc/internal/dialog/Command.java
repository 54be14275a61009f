package org.popsheet.calc.internal.dialog;

/** One of the PopSheet menu's commands. */
public interface Command {
  /** Runs on the interface's thread. An exception is shown to the user as a fault. */
  void run(CalcWindow window);
}
