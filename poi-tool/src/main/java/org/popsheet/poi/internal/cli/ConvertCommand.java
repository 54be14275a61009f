package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.jobs.FillBatch;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet convert */
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "WORKBOOK")
  Path workbook = Path.of("");

  @Option(names = "-o", paramLabel = "PATH", required = true)
  Path output = Path.of("");

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  FormulaMode spelling = FormulaMode.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    byte[] bytes = InputFiles.bytes(workbook);
    Path target =
        FillBatch.isWorkbook(output)
            ? output
            : FileNames.resolve(output, FileNames.stem(workbook) + ".xlsx");
    OutputFiles files = new OutputFiles(force, List.of(workbook));
    files.check(target);
    FilledWorkbook converted =
        Template.convert(bytes, FileNames.show(workbook), spelling, terminal.language());
    files.write(target, converted::writeTo);
    terminal.print(FileNames.show(target));
    terminal.notes(converted.notes());
    terminal.problems(converted.problems());
  }
}
