package org.popsheet.poi.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.Grader;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.OutputFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet grade */
final class GradeCommand implements Subcommand {
  private static final Texts TEXTS = Texts.of(GradeCommand.class, "class");

  /** Learning platforms give each student a folder. */
  private static final int DEEPEST_FOLDER = 3;

  @Parameters(index = "0", paramLabel = "KEYDIR")
  Path key = Path.of("");

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "SUBMISSION")
  List<Path> submissions = new ArrayList<>();

  @Option(names = "--tolerance", paramLabel = "PERCENT")
  @Nullable String tolerance;

  @Mixin ResultsOption results = new ResultsOption();

  @Option(names = "-o", paramLabel = "DIR")
  @Nullable Path folder;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    Grader grading = new Grader(key, tolerance());
    List<String> questions = grading.questions();
    Map<Path, Path> distinct = new LinkedHashMap<>();
    submissions.stream()
        .flatMap(path -> expand(path, 0))
        .forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    OutputFiles files =
        new OutputFiles(
            force, Stream.concat(distinct.values().stream(), grading.keyFiles().stream()).toList());
    results.files().forEach(files::check);
    int done = 0;
    for (Path file : distinct.values()) {
      grading.take(file);
      terminal.progress(++done, distinct.size());
    }
    List<StudentResult> standings = grading.finish();
    if (folder != null) {
      grading.writeMarked(folder, files, standings, terminal.language());
    }
    terminal.notes(grading.notes());
    terminal.problems(grading.problems());
    if (results.isGiven()) {
      List<String> columns =
          new ArrayList<>(List.of("student", "file", "status", "score", "out_of"));
      columns.addAll(questions);
      results.write(
          terminal,
          files,
          columns,
          csv -> standings.forEach(standing -> csv.row(standing.row(questions))));
    }
    if (!results.takesStandardOutput()) {
      standings.forEach(standing -> terminal.print(standing.line()));
    }
  }

  private double tolerance() {
    if (tolerance == null) {
      return StudentAnswer.USUAL_TOLERANCE;
    }
    double percent =
        NumberParser.parse(tolerance.replace(',', '.').replace("%", "").strip(), DecimalMark.POINT)
            .orElse(-1);
    if (percent < 0 || percent >= 100) {
      throw new InvalidRequestException(TEXTS.get("tolerance", tolerance));
    }
    return percent / 100;
  }

  /** A link in a folder of submissions could point anywhere, so it is passed over. */
  private static Stream<Path> expand(Path path, int depth) {
    return Files.isDirectory(path) && depth < DEEPEST_FOLDER
        ? InputFiles.list(path).stream()
            .filter(inner -> !Files.isSymbolicLink(inner))
            .flatMap(inner -> expand(inner, depth + 1))
        : Stream.of(path);
  }
}
