package org.popsheet.workbook.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.Grader;
import org.popsheet.workbook.classroom.grade.KeyFolder;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.OutputFiles;

/**
 * Marks the workbooks that a class handed in. If it is cancelled, the marked workbooks that are
 * whole stay, and neither the class summary nor the results file is written.
 */
public final class GradeJob implements Job<GradeReport> {
  private static final Texts TEXTS = Texts.of(GradeJob.class, "grade");

  /** Learning platforms give each student a folder. */
  private static final int MAX_FOLDER_DEPTH = 3;

  private final GradeRequest request;

  public GradeJob(GradeRequest request) {
    this.request = request;
  }

  @Override
  public GradeReport run(JobMonitor monitor) {
    monitor.checkCancelled();
    double tolerance = tolerance(request.tolerancePercent());
    KeyFolder key = new KeyFolder(request.key());
    List<String> questions = key.questions();
    List<Path> submissions = submissions();
    OutputFiles files =
        new OutputFiles(
            request.replaceExisting(),
            Stream.concat(submissions.stream(), key.files().stream()).toList());
    request.results().files().forEach(files::check);
    Grader grader = new Grader(key, tolerance);
    int done = 0;
    for (Path file : submissions) {
      monitor.checkCancelled();
      grader.add(file);
      monitor.progress(++done, submissions.size());
    }
    monitor.checkCancelled();
    List<StudentResult> results = grader.finish();
    grader.notes().forEach(monitor::note);
    grader.problems().forEach(monitor::problem);
    Path summary = writeMarked(grader, results, files, monitor);
    request
        .results()
        .write(
            files,
            StudentResult.columns(questions),
            csv -> results.forEach(result -> csv.row(result.row(questions))));
    return new GradeReport(results, summary, null, null);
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

  /** Each file once, however often it is named. */
  private List<Path> submissions() {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    request.submissions().stream()
        .flatMap(path -> filesAt(path, 0))
        .forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    return List.copyOf(distinct.values());
  }

  /** A link in a folder of submissions could point anywhere, so it is passed over. */
  private static Stream<Path> filesAt(Path path, int depth) {
    return Files.isDirectory(path) && depth < MAX_FOLDER_DEPTH
        ? InputFiles.list(path).stream()
            .filter(inner -> !Files.isSymbolicLink(inner))
            .flatMap(inner -> filesAt(inner, depth + 1))
        : Stream.of(path);
  }

  /** Writes the marked workbooks if they are wanted, and gives the summary if it was saved. */
  private @Nullable Path writeMarked(
      Grader grader, List<StudentResult> results, OutputFiles files, JobMonitor monitor) {
    Path folder = request.markedFolder();
    if (folder == null) {
      return null;
    }
    Set<Path> saved = new HashSet<>();
    grader
        .markedFiles(folder, results, request.language())
        .forEach(
            (target, content) -> {
              monitor.checkCancelled();
              List<Message> problems =
                  FailureMessages.attempt(
                      FileNames.show(target),
                      () -> {
                        files.write(target, content);
                        saved.add(target);
                        return List.of();
                      },
                      found -> found);
              problems.forEach(monitor::problem);
            });
    Path summary = Grader.summaryIn(folder, request.language());
    return saved.contains(summary) ? summary : null;
  }
}
