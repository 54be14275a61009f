package org.popsheet.workbook.jobs;

/**
 * A piece of work that a host starts: an immutable request goes in, progress and messages go to a
 * {@link JobMonitor}, and a report comes out.
 *
 * <pre>{@code
 * ConvertReport report = new ConvertJob(ConvertRequest.builder(in, out, language).build()).run(monitor);
 * }</pre>
 *
 * <p>A job prints nothing and sets no system property. Formulas are computed by recursion, so run
 * it on a thread with a stack of {@link OrderedPool#STACK_BYTES}.
 *
 * @param <R> the report
 */
public interface Job<R> {
  /**
   * Does the work. The monitor is called on this thread only.
   *
   * @throws InvalidRequestException if the request is wrong whatever its files hold
   * @throws Refusal if a file that the whole job depends on cannot be used
   * @throws CancellationException if the monitor cancelled it; no partly written file is left
   */
  R run(JobMonitor monitor);
}
