package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.ClassResults;
import org.popsheet.workbook.classroom.grade.Grader;
import org.popsheet.workbook.classroom.grade.KeyFolder;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.grade.gradebook.Gradebook;
import org.popsheet.workbook.classroom.grade.submission.HandedInFile;
import org.popsheet.workbook.classroom.grade.submission.HandedInFiles;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.OutputFiles;

/**
 * Marks the workbooks that a class handed in. If it is cancelled, the marked workbooks that are
 * whole stay, and nothing else is written.
 */
public final class GradeJob implements Job<GradeReport> {
  private static final Texts TEXTS = Texts.of(GradeJob.class, "grade");

  private final GradeRequest request;

  public GradeJob(GradeRequest request) {
    this.request = request;
  }

  /** The headings of a gradebook's columns among which a user must choose, if there are several. */
  public static List<String> gradebookColumns(Path gradebook) {
    return Gradebook.headings(gradebook);
  }

  @Override
  public GradeReport run(JobMonitor monitor) {
    monitor.checkCancelled();
    checkOptions();
    double tolerance = tolerance(request.tolerancePercent());
    Path list = request.gradebook();
    Gradebook gradebook = list == null ? null : new Gradebook(list, request.column());
    MonitoredPhases phases = new MonitoredPhases(monitor, true);
    KeyFolder key = KeyFolder.read(request.key(), phases);
    try (HandedInFiles handedIn = new HandedInFiles(request.submissions())) {
      List<Path> sources = new ArrayList<>(handedIn.sources());
      sources.addAll(key.files());
      Stream.ofNullable(list).forEach(sources::add);
      OutputFiles files = new OutputFiles(request.replaceExisting(), sources);
      request.results().files().forEach(files::check);
      Path folder = request.markedFolder();
      boolean uploads =
          gradebook != null || handedIn.files().stream().anyMatch(HandedInFile::fromZip);
      MarkedFolder marked =
          folder == null
              ? null
              : new MarkedFolder(folder, gradebook, uploads, request.language(), files);
      Grader grader =
          new Grader(key, tolerance, gradebook == null ? List.of() : gradebook.people());
      grader.markAll(handedIn.files(), phases);
      monitor.checkCancelled();
      ClassResults results = grader.finish();
      grader.notes().forEach(monitor::note);
      grader.problems().forEach(monitor::problem);
      GradeReport report =
          marked == null
              ? new GradeReport(results.students(), null, null, null)
              : marked.write(results, phases);
      writeResults(results, key.questions(), files);
      return report;
    }
  }

  /** An .xlsx gets the class summary, and any other target the table as CSV. */
  private void writeResults(ClassResults results, List<String> questions, OutputFiles files) {
    ResultsTarget target = request.results();
    target
        .workbook()
        .ifPresentOrElse(
            file -> files.write(file, results.summary(request.language())),
            () ->
                target.write(
                    files,
                    StudentResult.columns(questions),
                    csv -> results.students().forEach(result -> csv.row(result.row(questions)))));
  }

  private void checkOptions() {
    if (request.gradebook() != null && request.markedFolder() == null) {
      throw new InvalidRequestException(TEXTS.get("gradebook.noFolder"));
    } else if (request.column() != null && request.gradebook() == null) {
      throw new InvalidRequestException(TEXTS.get("column.noGradebook"));
    }
  }

  private static double tolerance(@Nullable String typed) {
    if (typed == null) {
      return StudentAnswer.DEFAULT_TOLERANCE;
    }
    double percent =
        NumberParser.parse(typed.replace(',', '.').replace("%", "").strip(), DecimalMark.POINT)
            .orElse(-1);
    if (percent < 0 || percent >= 100) {
      throw new InvalidRequestException(TEXTS.get("tolerance", typed));
    }
    return percent / 100;
  }
}
