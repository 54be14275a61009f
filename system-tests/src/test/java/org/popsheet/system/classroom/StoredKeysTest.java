package org.popsheet.system.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

/** Keys and submissions that are kept as they were first written. Never make them anew. */
class StoredKeysTest {
  private static final Path KEPT = Path.of("src/test/resources/org/popsheet/system/batch");

  @TempDir Path folder;

  private static Stream<String> marks(GradeRequest.Builder request) {
    return new GradeJob(request.build())
        .run(JobMonitor.NONE).students().stream()
            .map(StudentResult::line)
            .map(line -> line.in(Language.EN));
  }

  /**
   * Of two namesakes, one doubled r and took rK/2 for the greatest rate. The other answered one
   * question, and has left the class.
   */
  @Test
  void aKeyOfFormatTwoStillMarks() throws IOException {
    Path kept = KEPT.resolve("format-2");
    GradeRequest.Builder request =
        GradeRequest.builder(
                kept.resolve("key"), List.of(kept.resolve("download.zip")), Language.EN)
            .gradebook(kept.resolve("moodle.csv"))
            .markedFolder(folder);
    assertThat(marks(request))
        .containsExactly(
            "Student One: 6 out of 6",
            "Student Two (three@example.org): 5 out of 6",
            "Student Two: 1 out of 6");
    assertThat(Files.readAllLines(folder.resolve("gradebook.csv")))
        .map(row -> row.split(",", -1)[4])
        .containsExactly("Grade", "20.00", "16.67");
  }

  @Test
  void aLateJoinerChangesNoWorkbookInAKeyOfFormatOne() throws IOException {
    Path kept = KEPT.resolve("format-1");
    Path key = Files.createDirectory(folder.resolve("key"));
    for (String file : List.of("handout.properties", "Right.xlsx", "Slip.xlsx")) {
      Files.copy(kept.resolve("key").resolve(file), key.resolve(file));
    }
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nLate\nRight\nSlip");
    TemplateSource worksheet = TemplateSource.builtIn("life-table", Language.EN);
    new HandoutJob(HandoutRequest.builder(worksheet, roster, folder).replaceExisting(true).build())
        .run(JobMonitor.NONE);

    for (String file : List.of("Right.xlsx", "Slip.xlsx")) {
      assertThat(key.resolve(file)).hasSameBinaryContentAs(kept.resolve("key").resolve(file));
    }
    List<Path> handedIn = List.of(kept.resolve("handed-in"), folder.resolve("students/Late.xlsx"));
    assertThat(marks(GradeRequest.builder(key, handedIn, Language.EN)))
        .containsExactly("Late: 0 out of 11", "Right: 11 out of 11", "Slip: 10 out of 11");
  }
}
