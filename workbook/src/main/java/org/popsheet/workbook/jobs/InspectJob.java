package org.popsheet.workbook.jobs;

import org.popsheet.workbook.template.Template;

/** Describes a template and finds what is wrong with it. It writes no file. */
public final class InspectJob implements Job<InspectReport> {

  private final InspectRequest request;

  public InspectJob(InspectRequest request) {
    this.request = request;
  }

  @Override
  public InspectReport run(JobMonitor monitor) {
    monitor.checkCancelled();
    Template template = request.template().load();
    monitor.checkCancelled();
    InspectReport report = new InspectReport(template.describe(), template.faults());
    monitor.progress(1, 1);
    return report;
  }
}
