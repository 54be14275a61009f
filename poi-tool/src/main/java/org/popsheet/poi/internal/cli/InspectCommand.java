package org.popsheet.poi.internal.cli;

import org.popsheet.workbook.jobs.InspectJob;
import org.popsheet.workbook.jobs.InspectReport;
import org.popsheet.workbook.jobs.InspectRequest;
import org.popsheet.workbook.jobs.TemplateSource;
import picocli.CommandLine.Parameters;

/** popsheet inspect */
final class InspectCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Override
  public void run(Terminal terminal) {
    TemplateSource source = TemplateSource.named(template, terminal.language());
    InspectReport report =
        new InspectJob(InspectRequest.builder(source).build()).run(new TerminalMonitor(terminal));
    report.description().forEach(terminal::print);
    terminal.problems(report.faults());
  }
}
