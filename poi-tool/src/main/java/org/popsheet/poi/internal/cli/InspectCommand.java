package org.popsheet.poi.internal.cli;

import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.Template;
import picocli.CommandLine.Parameters;

/** popsheet inspect */
final class InspectCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Override
  public void run(Terminal terminal) {
    Template blueprint = TemplateSource.named(template, terminal.language()).load();
    blueprint.describe().forEach(terminal::print);
    terminal.problems(blueprint.faults());
  }
}
