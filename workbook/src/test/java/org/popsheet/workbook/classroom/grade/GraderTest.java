package org.popsheet.workbook.classroom.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.classroom.grade.StudentResult.Status;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.MessageCollector;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.TemplateBuilder;

/** A teacher's own sheet: N is drawn; the questions are N + 10, twice that, and that again. */
class GraderTest {
  @TempDir Path folder;
  private final List<Path> handedIn = new ArrayList<>();
  private final MessageCollector messages = new MessageCollector();

  @BeforeEach
  void handOut() throws IOException {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 100, "=A1+10", "=2*A2", "=A3")
            .down("Draws!A1", "=100+0*RAND()")
            .name("in_N", "$A$1")
            .name("ask_more", "$A$2")
            .name("ask_twice", "$A$3")
            .name("ask_same", "$A$4")
            .name("draw_N", "Draws!$A$1");
    TemplateSource template =
        TemplateSource.file(Files.write(folder.resolve("draft.xlsx"), draft.bytes()), Language.EN);
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nAna\nAna Maria");
    for (long seed : new long[] {1, 2}) {
      new HandoutJob(
              HandoutRequest.builder(template, roster, folder.resolve("class" + seed))
                  .seed(seed)
                  .build())
          .run(JobMonitor.NONE);
    }
  }

  /** Ana's sheet with A1 and the cells below it filled in, as a library would save it. */
  private Path handIn(String file, Object... cells) throws IOException {
    try (XSSFWorkbook book =
            new XSSFWorkbook(Files.newInputStream(folder.resolve("class1/students/Ana.xlsx")));
        OutputStream out = Files.newOutputStream(folder.resolve(file))) {
      for (int row = 0; row < cells.length; row++) {
        XSSFCell cell = book.getSheetAt(0).getRow(row).getCell(0);
        if (cells[row] instanceof Number number) {
          cell.setCellValue(number.doubleValue());
        } else if (cells[row] instanceof String text && text.startsWith("=")) {
          cell.setCellFormula(text.substring(1));
        } else {
          cell.setCellValue((String) cells[row]);
        }
      }
      book.write(out);
    }
    handedIn.add(folder.resolve(file));
    return folder.resolve(file);
  }

  private List<StudentResult> grade() {
    GradeRequest request =
        GradeRequest.builder(folder.resolve("class1/key"), handedIn, Language.EN).build();
    return new GradeJob(request).run(messages).students();
  }

  private String said() {
    return Stream.concat(messages.problems().stream(), messages.notes().stream())
        .map(m -> m.in(Language.EN))
        .collect(Collectors.joining("\n"));
  }

  static Stream<Object[]> sheets() {
    return Stream.of(
        new Object[] {3, new Object[] {100, 110, "220,0", "=2*(A1+10)"}},
        new Object[] {2, new Object[] {100, 90, 180, 180.0001}},
        new Object[] {1, new Object[] {100, 90, null, 180}},
        new Object[] {1, new Object[] {100, 90, 170, 220}},
        new Object[] {0, new Object[] {100}},
        new Object[] {0, new Object[] {100, 0, 0, 0}},
        new Object[] {0, new Object[] {100, 7, 7, 7}},
        new Object[] {0, new Object[] {100, "x", "x", "=1/0"}},
        new Object[] {2, new Object[] {100, 90, 180, 180}},
        new Object[] {2, new Object[] {1, 11, 22, 22}});
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void scores(int score, Object[] cells) throws IOException {
    handIn("renamed.xlsx", cells);
    assertThat(grade().get(0).marks().score()).isEqualTo(score);
  }

  @Test
  void flagsAChangedInput() throws IOException {
    handIn("a.xlsx", 1, 110);
    assertThat(grade().get(0).marks().score()).isEqualTo(1);
    assertThat(said()).contains("a.xlsx", "Ana", "N", "from 100 to 1");
  }

  @Test
  void givesNoScoreForTwoDifferentSubmissions() throws IOException {
    handIn("first.xlsx", 100, 110);
    handIn("second.xlsx", 100, 110, 220);
    StudentResult ana = grade().get(0);
    assertThat(ana.status()).isEqualTo(Status.DUPLICATE);
    assertThat(ana.marks()).isNull();
    assertThat(said()).contains("first.xlsx: 1 out of 3", "second.xlsx: 2 out of 3");
  }

  @Test
  void reportsWhatItCannotMarkAndMarksTheRest() throws IOException {
    handedIn.add(Files.writeString(folder.resolve("week3_ana_maria.xlsx"), "PK broken"));
    handedIn.add(folder.resolve("class2/students/Ana.xlsx"));
    handedIn.add(Files.write(folder.resolve("other.xlsx"), new TemplateBuilder().bytes()));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.xlsx")))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      for (int megabyte = 0; megabyte <= 200; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    handedIn.add(folder.resolve("bomb.xlsx"));
    handIn(
        "a.xlsx", 100, 110, "=SUMPRODUCT(ROW(1:1000000)*ROW(1:1000000))+SUMPRODUCT(N(C:AZ))", 220);
    List<StudentResult> results = grade();
    assertThat(results)
        .extracting(StudentResult::status)
        .containsExactly(Status.MARKED, Status.UNREADABLE);
    assertThat(results.get(0).marks().score()).isEqualTo(2);
    assertThat(said())
        .contains(
            "week3_ana_maria.xlsx: it is damaged",
            "another handout",
            "other.xlsx: it does not say whose",
            "200 MB");
  }

  @Test
  void writesTheWorkbookBackMarkedAndASummary() throws IOException {
    List<Path> submissions = List.of(handIn("a.xlsx", 100, 90, 180, 220));
    new GradeJob(
            GradeRequest.builder(folder.resolve("class1/key"), submissions, Language.EN)
                .markedFolder(folder.resolve("marked"))
                .build())
        .run(JobMonitor.NONE);
    ReopenedWorkbook marked =
        new ReopenedWorkbook(Files.readAllBytes(folder.resolve("marked/Ana.xlsx")));
    assertThat(marked.cell("A2").getCellComment().getString().getString())
        .isEqualTo("Wrong. The answer is 110.");
    assertThat(marked.cell("A3").getCellComment().getString().getString())
        .startsWith("Follow-through");
    assertThat(marked.value("Marks!A1")).isEqualTo("Ana: 2 out of 3");
    ReopenedWorkbook summary =
        new ReopenedWorkbook(Files.readAllBytes(folder.resolve("marked/class-summary.xlsx")));
    assertThat(
            List.of(
                summary.value("A21"),
                summary.value("C21"),
                summary.value("B22"),
                summary.value("E23")))
        .containsExactly("Ana", 2.0, "missing", 1.0);
    assertThat(summary.sheet().getDrawingPatriarch().getCharts()).hasSize(1);
  }
}
