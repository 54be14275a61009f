package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.ConvertJob;
import org.popsheet.workbook.jobs.ConvertRequest;
import org.popsheet.workbook.jobs.MessageCollector;
import org.popsheet.workbook.template.FormulaMode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet convert */
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "WORKBOOK")
  Path workbook = Path.of("");

  @Option(names = "-o", paramLabel = "PATH", required = true)
  Path output = Path.of("");

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  FormulaMode formulas = FormulaMode.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    ConvertRequest request =
        ConvertRequest.builder(workbook, output, terminal.language())
            .formulas(formulas)
            .replaceExisting(force)
            .build();
    MessageCollector messages = new MessageCollector();
    terminal.print(FileNames.show(new ConvertJob(request).run(messages).file()));
    terminal.notes(messages.notes());
    terminal.problems(messages.problems());
  }
}
