package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.templates.Topic;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import picocli.CommandLine.Option;

/** popsheet templates */
final class TemplatesCommand implements Subcommand {
  @Option(names = "-o", paramLabel = "DIR")
  @Nullable Path folder;

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  FormulaMode formulas = FormulaMode.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    Path output = folder;
    if (output == null) {
      list(terminal);
      return;
    }
    OutputFiles.checkFolder(output);
    for (String name : Worksheets.names()) {
      Path file = output.resolve(name + ".xlsx");
      terminal.problems(
          FailureMessages.attempt(name, () -> write(name, file, terminal), problems -> problems));
    }
  }

  private static void list(Terminal terminal) {
    Language language = terminal.language();
    int width = Worksheets.names().stream().mapToInt(String::length).max().orElseThrow() + 2;
    String gap = "";
    for (Topic topic : Topic.values()) {
      // Scripts read a worksheet from each line of standard output, so headings stay out of it.
      String heading = gap + topic.title(language);
      terminal.tell(anyLanguage -> heading);
      gap = "\n";
      for (String name : topic.worksheets()) {
        terminal.print(
            name + " ".repeat(width - name.length()) + Worksheets.summary(name, language));
      }
    }
  }

  private List<Message> write(String name, Path file, Terminal terminal) {
    FilledWorkbook example =
        TemplateSource.builtIn(name, terminal.language())
            .load()
            .example(formulas, terminal.language());
    new OutputFiles(force, List.of()).write(file, example::writeTo);
    terminal.print(FileNames.show(file));
    return example.problems();
  }
}
