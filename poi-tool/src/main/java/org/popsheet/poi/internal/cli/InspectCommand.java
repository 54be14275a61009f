package org.popsheet.poi.internal.cli;

import org.popsheet.workbook.jobs.Template;
import org.popsheet.workbook.template.Blueprint;
import picocli.CommandLine.Parameters;

/** popsheet inspect */
final class InspectCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Override
  public void run(Terminal terminal) {
    Blueprint blueprint = Template.named(template, terminal.language()).load();
    blueprint.describe().forEach(terminal::print);
    terminal.problems(blueprint.faults());
  }
}
