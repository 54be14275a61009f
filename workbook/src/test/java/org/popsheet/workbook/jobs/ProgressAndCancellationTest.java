package org.popsheet.workbook.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.io.FileNames;

class ProgressAndCancellationTest {
  private static final TemplateSource HARVEST = TemplateSource.builtIn("harvest", Language.EN);
  private static final int NEVER = Integer.MAX_VALUE;

  @TempDir Path folder;

  /** Records progress, and cancels once so many workbooks are done. */
  private static class Recorder extends MessageCollector {
    final List<String> steps = new ArrayList<>();
    final List<String> phases = new ArrayList<>();
    private final int cancelAfter;

    Recorder(int cancelAfter) {
      this.cancelAfter = cancelAfter;
    }

    @Override
    public void phase(Message name) {
      phases.add(name.in(Language.EN));
    }

    @Override
    public void progress(int done, int total) {
      steps.add(done + "/" + total);
    }

    @Override
    public boolean isCancelled() {
      return steps.size() >= cancelAfter;
    }
  }

  private static List<String> threeStudentsIn(int phases) {
    return Collections.nCopies(phases, List.of("1/3", "2/3", "3/3")).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static void assertCancelled(Job<?> job, JobMonitor monitor) {
    assertThatThrownBy(() -> job.run(monitor)).isInstanceOf(CancellationException.class);
  }

  /** Every file that a job left, hidden ones too. */
  private List<String> filesIn(String name) throws IOException {
    if (!Files.exists(folder.resolve(name))) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder.resolve(name))) {
      return all.filter(Files::isRegularFile).map(FileNames::name).sorted().toList();
    }
  }

  private FillJob fill(String rows) throws IOException {
    Path input = Files.writeString(folder.resolve("cases.csv"), "r,K\n" + rows);
    return new FillJob(
        FillRequest.builder(HARVEST, folder.resolve("out"))
            .input(FillInput.at(input))
            .results(ResultsTarget.file(folder.resolve("out/results.csv")))
            .threads(1)
            .build());
  }

  @Test
  void fillCountsEachWorkbookAndEachRefusal() throws IOException {
    Recorder monitor = new Recorder(NEVER);
    FillReport report = fill("0.4,1000\nfast,1000\n0.2,1000\n").run(monitor);

    assertThat(monitor.steps).containsExactly("1/3", "2/3", "3/3");
    assertThat(monitor.problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.in(Language.EN)).contains("fast"));
    assertThat(report.refused()).isEqualTo(1);
    assertThat(report.written()).hasSize(2).allMatch(Files::isRegularFile);
    assertThat(Files.readAllLines(folder.resolve("out/results.csv"))).hasSize(3);
  }

  @Test
  void aCancelledFillLeavesOnlyTheWholeWorkbooksThatItReported() throws IOException {
    Recorder monitor = new Recorder(1);
    assertCancelled(fill("0.4,1000\n".repeat(30)), monitor);

    assertThat(filesIn("out")).hasSizeBetween(1, 29).hasSameSizeAs(monitor.steps);
    for (String name : filesIn("out")) {
      assertThat(name).endsWith(".xlsx");
      assertThat(
              TemplateSource.file(folder.resolve("out").resolve(name), Language.EN)
                  .load()
                  .resultNames())
          .contains("msy");
    }
  }

  private ConvertJob convert() throws IOException {
    Path lesson = Files.write(folder.resolve("lesson.xlsx"), HARVEST.bytes());
    return new ConvertJob(
        ConvertRequest.builder(lesson, folder.resolve("out"), Language.EN).build());
  }

  @Test
  void convertIsOneStep() throws IOException {
    Recorder monitor = new Recorder(NEVER);

    assertThat(convert().run(monitor).file())
        .isEqualTo(folder.resolve("out/lesson.xlsx"))
        .isRegularFile();
    assertThat(monitor.steps).containsExactly("1/1");
  }

  @Test
  void aConvertCancelledAfterItBeganWritesNothing() throws IOException {
    assertCancelled(
        convert(),
        new JobMonitor() {
          private int asked;

          @Override
          public boolean isCancelled() {
            return ++asked > 1;
          }
        });

    assertThat(filesIn("out")).isEmpty();
  }

  @Test
  void inspectIsOneStepAndCanBeCancelled() {
    InspectJob job = new InspectJob(InspectRequest.builder(HARVEST).build());
    Recorder monitor = new Recorder(NEVER);
    InspectReport report = job.run(monitor);

    assertThat(report.description()).anyMatch(line -> line.in(Language.EN).contains("msy"));
    assertThat(report.faults()).isEmpty();
    assertThat(monitor.steps).containsExactly("1/1");
    assertCancelled(job, new Recorder(0));
  }

  private HandoutJob handout(long seed) throws IOException {
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nAna\nBo\nCy\n");
    return new HandoutJob(
        HandoutRequest.builder(HARVEST, roster, folder.resolve("class"))
            .seed(seed)
            .replaceExisting(true)
            .build());
  }

  @Test
  void handoutCountsStudents() throws IOException {
    Recorder monitor = new Recorder(NEVER);
    HandoutReport report = handout(7).run(monitor);

    assertThat(monitor.steps).isEqualTo(threeStudentsIn(2));
    assertThat(monitor.phases).containsExactly("Drawing problems", "Writing sheets");
    assertThat(report.seed()).isEqualTo(7);
    assertThat(report.copies())
        .allMatch(Files::isRegularFile)
        .map(FileNames::stem)
        .containsExactly("Ana", "Bo", "Cy");
  }

  @Test
  void aCancelledHandoutRemovesWhatItWrote() throws IOException {
    Recorder monitor = new Recorder(5); // Three are drawn, and two are written.
    assertCancelled(handout(7), monitor);

    assertThat(monitor.steps).containsExactly("1/3", "2/3", "3/3", "1/3", "2/3");
    assertThat(filesIn("class")).isEmpty();
  }

  @Test
  void aHandoutThatHasBegunToReplaceAnotherIsFinished() throws IOException {
    handout(7).run(JobMonitor.NONE);
    Recorder monitor = new Recorder(4); // Three are drawn, and one is written.
    handout(8).run(monitor);

    assertThat(monitor.steps).isEqualTo(threeStudentsIn(2));
    assertThat(HandoutKey.read(folder.resolve("class/key")).seed()).isEqualTo(8);
  }

  private GradeJob grade() throws IOException {
    HandoutReport handout = handout(7).run(JobMonitor.NONE);
    return new GradeJob(
        GradeRequest.builder(handout.keyFolder(), List.of(handout.studentsFolder()), Language.EN)
            .markedFolder(folder.resolve("out"))
            .results(ResultsTarget.file(folder.resolve("out/marks.csv")))
            .build());
  }

  @Test
  void gradeCountsSubmissions() throws IOException {
    Recorder monitor = new Recorder(NEVER);
    GradeReport report = grade().run(monitor);

    assertThat(monitor.steps).isEqualTo(threeStudentsIn(3));
    assertThat(monitor.phases)
        .containsExactly("Reading the key", "Marking", "Writing marked sheets");
    assertThat(report.students()).map(StudentResult::student).containsExactly("Ana", "Bo", "Cy");
    assertThat(report.summary()).isEqualTo(folder.resolve("out/class-summary.xlsx"));
    assertThat(filesIn("out"))
        .containsExactly("Ana.xlsx", "Bo.xlsx", "Cy.xlsx", "class-summary.xlsx", "marks.csv");
  }

  @Test
  void aCancelledGradeWritesNeitherSummaryNorResults() throws IOException {
    GradeJob job = grade();
    assertCancelled(job, new Recorder(1));
    assertThat(filesIn("out")).isEmpty();

    assertCancelled(
        job,
        new JobMonitor() {
          @Override
          public boolean isCancelled() {
            return Files.exists(folder.resolve("out/Ana.xlsx"));
          }
        });
    assertThat(filesIn("out")).containsExactly("Ana.xlsx");
  }
}
