package org.popsheet.workbook.jobs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads and hands their results to the submitting thread in the order of
 * submission. It takes on only as much at a time as the heap has room for.
 */
public final class OrderedPool<T> implements AutoCloseable {
  /** Formulas nest, and are computed by recursion. Only the part in use takes memory. */
  public static final long STACK_BYTES = 256L << 20;

  private static final long BYTES_PER_THREAD = 32L << 20;
  private static final long BYTES_PER_ROW = 16L << 10;
  private static final int QUEUED_PER_THREAD = 4;

  private record Pending<T>(CompletableFuture<T> result, int rows) {}

  private final ExecutorService workers;
  private final Consumer<T> sink;
  private final int maxTasks;
  private final long maxRows = Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;
  private final Deque<Pending<T>> pending = new ArrayDeque<>();
  private long rows;

  public OrderedPool(int threads, Consumer<T> sink) {
    this.sink = sink;
    maxTasks = QUEUED_PER_THREAD * threads;
    workers =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(null, work, "popsheet", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }

  /** One for each core, unless the heap is too small for so many. */
  public static int defaultThreads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(
            1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD));
  }

  /** Starts a task that works on this many rows, once there is room for it. */
  public void submit(int taskRows, Supplier<T> task) {
    while (!pending.isEmpty()
        && (pending.size() >= maxTasks
            || rows + taskRows > maxRows
            || pending.getFirst().result().isDone())) {
      deliver();
    }
    rows += taskRows;
    pending.addLast(new Pending<>(CompletableFuture.supplyAsync(task, workers), taskRows));
  }

  /** Waits for every task, and delivers the remaining results. */
  public void finish() {
    while (!pending.isEmpty()) {
      deliver();
    }
  }

  private void deliver() {
    Pending<T> first = pending.removeFirst();
    rows -= first.rows();
    sink.accept(first.result().join());
  }

  /** Lets the tasks under way end, and drops their results. */
  @Override
  public void close() {
    workers.shutdown();
    pending.forEach(task -> task.result().handle((result, fault) -> true).join());
  }
}
