package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutReport;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.TemplateSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet handout */
final class HandoutCommand implements Subcommand {
  private static final Texts TEXTS = Texts.of(HandoutCommand.class, "handout");

  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Parameters(index = "1", paramLabel = "ROSTER")
  Path roster = Path.of("");

  @Option(names = "-o", paramLabel = "DIR", required = true)
  Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N")
  @Nullable Long seed;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    HandoutRequest request =
        HandoutRequest.builder(TemplateSource.named(template, terminal.language()), roster, folder)
            .seed(seed)
            .replaceExisting(force)
            .build();
    HandoutReport report = new HandoutJob(request).run(new TerminalMonitor(terminal));
    terminal.print(
        TEXTS.get(
            "handedOut",
            report.copies().size(),
            FileNames.show(report.studentsFolder()),
            FileNames.show(report.keyFolder()),
            report.seed()));
    if (report.studentsZip() != null) {
      terminal.print(TEXTS.get("upload", FileNames.show(report.studentsZip())));
    }
  }
}
