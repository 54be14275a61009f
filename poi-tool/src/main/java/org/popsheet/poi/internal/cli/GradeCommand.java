package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeReport;
import org.popsheet.workbook.jobs.GradeRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet grade */
final class GradeCommand implements Subcommand {
  private static final Texts TEXTS = Texts.of(GradeCommand.class, "handout");

  @Parameters(index = "0", paramLabel = "KEYDIR")
  Path key = Path.of("");

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "SUBMISSION")
  List<Path> submissions = new ArrayList<>();

  @Option(names = "--tolerance", paramLabel = "PERCENT")
  @Nullable String tolerance;

  @Mixin ResultsOption results = new ResultsOption();

  @Option(names = "-o", paramLabel = "DIR")
  @Nullable Path folder;

  @Option(names = "--gradebook", paramLabel = "ROSTER")
  @Nullable Path gradebook;

  @Option(names = "--column", paramLabel = "HEADING")
  @Nullable String column;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    GradeRequest request =
        GradeRequest.builder(key, submissions, terminal.language())
            .tolerancePercent(tolerance)
            .markedFolder(folder)
            .gradebook(gradebook)
            .column(column)
            .results(results.target(terminal))
            .replaceExisting(force)
            .build();
    GradeReport report = new GradeJob(request).run(new TerminalMonitor(terminal));
    if (!results.takesStandardOutput()) {
      report.students().forEach(student -> terminal.print(student.line()));
      Stream.of(report.gradebook(), report.feedbackZip())
          .flatMap(Stream::ofNullable)
          .forEach(file -> terminal.print(TEXTS.get("upload", FileNames.show(file))));
    }
  }
}
