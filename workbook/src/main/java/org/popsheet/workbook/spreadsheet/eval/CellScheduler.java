package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Decides when a cell that another one needs is computed: at once, or after the stack has been
 * unwound. It thus finds circular references, and follows a chain of any length on a small stack.
 */
final class CellScheduler {
  /** Past this many nodes under way, a cell waits its turn. */
  private static final int MAX_DEPTH = 150;

  private final ExpressionEvaluator expressions;
  private final Consumer<CellKey> computer;
  private final Deque<CellKey> inProgress = new ArrayDeque<>();
  private final Set<CellKey> waiting = new HashSet<>();

  /** Unwinds the stack, leaving the cells under way to be taken up again, last first. */
  static final class PostponedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PostponedException() {
      super(null, null, false, false);
    }
  }

  CellScheduler(ExpressionEvaluator expressions, Consumer<CellKey> computer) {
    this.expressions = expressions;
    this.computer = computer;
  }

  boolean isIdle() {
    return inProgress.isEmpty();
  }

  /** Has a cell computed, or returns false if it is under way and so depends on itself. */
  boolean demand(CellKey at) {
    if (!waiting.add(at)) {
      return false;
    }
    inProgress.push(at);
    if (inProgress.size() == 1) {
      computeAllWaiting();
    } else if (expressions.depth > MAX_DEPTH) {
      throw new PostponedException();
    } else {
      computeLatest();
    }
    return true;
  }

  private void computeAllWaiting() {
    int outer = expressions.depth;
    while (!inProgress.isEmpty()) {
      try {
        expressions.depth = 0;
        computeLatest();
      } catch (PostponedException postponed) {
        // The cell that was postponed is now the latest, and gets the whole stack.
      }
    }
    expressions.depth = outer;
  }

  private void computeLatest() {
    // A cell counts too: one that only refers to another reads it after its nodes are done.
    int depth = expressions.depth++;
    computer.accept(inProgress.element());
    expressions.depth = depth;
    waiting.remove(inProgress.pop());
  }
}
