package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.popsheet.poi.internal.batch.Batch;
import org.popsheet.poi.internal.fill.Blueprint;
import org.popsheet.poi.internal.fill.Filled;
import org.popsheet.poi.internal.fill.Spelling;
import org.popsheet.poi.internal.input.FileNames;
import org.popsheet.poi.internal.input.InputFiles;
import org.popsheet.poi.internal.output.OutputFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet convert */
final class ConvertCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "WORKBOOK")
  Path workbook = Path.of("");

  @Option(names = "-o", paramLabel = "PATH", required = true)
  Path output = Path.of("");

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  Spelling spelling = Spelling.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    byte[] bytes = InputFiles.bytes(workbook);
    Path target =
        Batch.isWorkbook(output)
            ? output
            : FileNames.resolve(output, FileNames.stem(workbook) + ".xlsx");
    OutputFiles files = new OutputFiles(force, List.of(workbook));
    files.check(target);
    Filled converted =
        Blueprint.convert(bytes, FileNames.show(workbook), spelling, terminal.language());
    files.write(target, converted::writeTo);
    terminal.print(FileNames.show(target));
    terminal.notes(converted.notes());
    terminal.problems(converted.problems());
  }
}
