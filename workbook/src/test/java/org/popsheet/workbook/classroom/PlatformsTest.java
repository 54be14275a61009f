package org.popsheet.workbook.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popsheet.workbook.classroom.SmallCourse.RIGHT;
import static org.popsheet.workbook.classroom.SmallCourse.answered;
import static org.popsheet.workbook.classroom.SmallCourse.unzipped;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.grade.StudentResult.Status;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.jobs.HandoutReport;
import org.popsheet.workbook.jobs.ResultsTarget;
import org.popsheet.workbook.template.ReopenedWorkbook;

/** A teacher's week: a class list in, a zip out; a zip in, marks and a zip out. */
class PlatformsTest {
  @TempDir Path folder;
  private SmallCourse course;

  @BeforeEach
  void openCourse() throws IOException {
    course = new SmallCourse(folder);
  }

  private List<byte[]> sheetsFor(Path roster) throws IOException {
    return List.copyOf(unzipped(course.handOut(roster).studentsZip()).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "canvas.csv|One, Student/Two, Student/Three, Student|onestudent_501_work.xlsx",
        "moodle-en.csv|Student One/Student Two/Student Two (three@example.org)"
            + "|Student One_501_assignfeedback_file_work.xlsx",
        "moodle-pt.csv|Aluna Um/Aluno Dois/Aluna Três|Aluna Um_501_assignfeedback_file_work.xlsx",
        "classroom.csv|Student One/Student Two/Student Three|",
        "roles.csv|Student One/Student Two/Student Three|",
        "total.csv|Aluna Um/Aluno Dois/Aluna Três|"
      })
  void eachListHasThreeStudents(String list, String names, String firstUpload) throws IOException {
    HandoutReport report = course.handOut(course.sampleRoster(list));
    assertThat(course.grade(report.studentsFolder(), options -> options))
        .allMatch(result -> result.status() == Status.MARKED)
        .extracting(StudentResult::student)
        .containsExactly(names.split("/", -1));
    if (firstUpload == null) {
      assertThat(report.studentsZip()).isNull();
    } else {
      assertThat(unzipped(report.studentsZip()).keySet()).hasSize(3).first().isEqualTo(firstUpload);
    }
  }

  @Test
  void anUnknownHeadingBecomesNoStudentInSilence() throws IOException {
    course.handOut(course.roster("Turma B\nAna"));
    assertThat(course.said()).contains("\"Turma B\" was taken as the first student");
  }

  /** The folders of Moodle 4.1, of 3.1, and of the versions before. */
  @ParameterizedTest
  @ValueSource(strings = {"file/", "file_/", "file_"})
  void moodleGetsItsWorksheetBackWithMarks(String folderEnd) throws IOException {
    Path roster = course.sampleRoster("moodle-en.csv");
    List<byte[]> sheets = sheetsFor(roster);
    String first = "Student One_501_assignsubmission_" + folderEnd + "my work.xlsx";
    String second = "Student Two_502_assignsubmission_" + folderEnd + "work.xlsx";
    course.grade(
        course.download(
            Map.of(first, answered(sheets.get(0), RIGHT), second, answered(sheets.get(1), "2*A1"))),
        options -> options.gradebook(roster));

    List<String> rows = Files.readAllLines(course.marked("gradebook.csv"));
    assertThat(rows.get(0).replace("\"", ""))
        .isEqualTo(Files.readAllLines(roster).get(0).replace("\"", ""));
    assertThat(rows.subList(1, rows.size()))
        .containsExactly(
            "Participant 501,Student One,one@example.org,No submission,20.00,20.00,Yes,-,-,"
                + "3 out of 3 points. The marked workbook says why.",
            "Participant 502,Student Two,two@example.org,No submission,6.67,20.00,Yes,-,-,"
                + "Kept as it is",
            "Participant 503,Student Two,three@example.org,No submission,,20.00,Yes,-,-,");
    Map<String, byte[]> feedback = unzipped(course.marked("feedback.zip"));
    assertThat(feedback).containsOnlyKeys(first, second);
    assertThat(new ReopenedWorkbook(feedback.get(second)).value("Marks!A1"))
        .isEqualTo("Student Two: 1 out of 3");
  }

  @Test
  void aPortugueseMoodleGetsDecimalCommas() throws IOException {
    Path roster = course.sampleRoster("moodle-pt.csv");
    byte[] work = answered(sheetsFor(roster).get(2), "2*A1", "3*A1");
    course.grade(
        course.download(Map.of("Aluna Três_503_assignsubmission_file/lição.xlsx", work)),
        options -> options.gradebook(roster));
    assertThat(Files.readAllLines(course.marked("gradebook.csv")))
        .endsWith(
            "Participante503,Aluna Três,tres@example.org,Nenhum envio,\"6,67\",\"10,00\",Sim,-,-");
  }

  @Test
  void canvasGetsItsGradebookBackWithMarks() throws IOException {
    Path roster = course.sampleRoster("canvas.csv");
    List<byte[]> sheets = sheetsFor(roster);
    Map<String, byte[]> download =
        Map.of(
            "onestudent_501_7001_onestudent_501_work.xlsx", answered(sheets.get(0), RIGHT),
            "threestudent_LATE_503_7002_work-1.xlsx", answered(sheets.get(2), "2*A1"));
    List<StudentResult> results =
        course.grade(
            course.download(download), options -> options.gradebook(roster).column("Week 3"));
    assertThat(results.get(0).remarks()).isEmpty();
    assertThat(results.get(2).remarks().get(0).in(Language.EN)).contains("late");
    assertThat(course.marked("gradebook.csv"))
        .hasContent(
            Files.readString(roster)
                .replace("one,Ecology 1,", "one,Ecology 1,5.00")
                .replace("three,Ecology 1,", "three,Ecology 1,1.67"));
    assertThat(unzipped(course.marked("feedback.zip"))).containsOnlyKeys(download.keySet());
  }

  @Test
  void whatCannotBeMarkedIsPutDownToItsSender() throws IOException {
    Path roster = course.sampleRoster("moodle-pt.csv");
    byte[] friends = answered(sheetsFor(roster).get(1), RIGHT);
    byte[] pdf = "%PDF-1.7".getBytes(StandardCharsets.US_ASCII);
    List<StudentResult> results =
        course.grade(
            course.download(
                Map.of(
                    "Aluna Um_501_assignsubmission_file/work.xlsx", friends,
                    "Aluna Três_503_assignsubmission_file/work.pdf", pdf)),
            options -> options.gradebook(roster));
    assertThat(results)
        .allMatch(result -> result.marks() == null)
        .extracting(StudentResult::status)
        .containsExactly(Status.OTHER_STUDENT, Status.MISSING, Status.UNREADABLE);
    assertThat(course.said()).contains("the sheet that Aluno Dois was given", "it is a PDF");
    assertThat(new ReopenedWorkbook(Files.readAllBytes(course.marked("class-summary.xlsx"))).text())
        .contains("the sheet that Aluno Dois was given", "it is a PDF");
  }

  @Test
  void aDateInAFilesNameIsNoCanvasId() throws IOException {
    byte[] work = answered(sheetsFor(course.sampleRoster("canvas.csv")).get(0), RIGHT);
    Path mailed = Files.write(folder.resolve("homework_2026_03_10_final.xlsx"), work);
    assertThat(course.grade(mailed, options -> options).get(0).status()).isEqualTo(Status.MARKED);
  }

  @Test
  void noNameInAZipLeadsOutOfTheFolder() throws IOException {
    byte[] work = answered(sheetsFor(course.sampleRoster("canvas.csv")).get(0), RIGHT);
    course.grade(course.download(Map.of("../..\\out.xlsx", work)), options -> options);
    assertThat(unzipped(course.marked("feedback.zip"))).containsOnlyKeys("out.xlsx");
    assertThat(folder.resolve("out.xlsx")).doesNotExist();
  }

  @Test
  void namesAndAnswersThatLookLikeFormulasStayText() throws IOException {
    Path roster = course.roster("name,email\n=1+2,a@example.org\n");
    Path copy = course.handOut(roster).copies().get(0);
    Path work =
        Files.write(
            folder.resolve("=3+4.xlsx"),
            answered(Files.readAllBytes(copy), "'=5+6", "3*A1", "5*A1", "'=7+8"));
    Path results = folder.resolve("marks.csv");
    course.grade(work, options -> options.gradebook(roster).results(ResultsTarget.file(results)));

    for (Path table :
        List.of(results, course.marked("gradebook.csv"), folder.resolve("week/key/answers.csv"))) {
      assertThat(table).content().contains("'=1+2").doesNotContainPattern("(?m)(^|,)\"?=");
    }
    ReopenedWorkbook summary =
        new ReopenedWorkbook(Files.readAllBytes(course.marked("class-summary.xlsx")));
    ReopenedWorkbook marked =
        new ReopenedWorkbook(unzipped(course.marked("feedback.zip")).get("=3+4.xlsx"));
    assertThat(
            List.of(
                summary.cell("A21"),
                summary.cell("'Written answers'!B2"),
                marked.cell("A2"),
                marked.cell("Marks!A1")))
        .allMatch(cell -> cell.getCellType() == CellType.STRING)
        .extracting(cell -> cell.getStringCellValue())
        .containsExactly("=1+2", "=7+8", "=5+6", "=1+2: 2 out of 3");
  }

  @Test
  void aChoiceOfColumnsIsRefusedBeforeAnyMarking() throws IOException {
    Path roster =
        course.roster("Student,ID,Section,A (1),B (2)\nPoints Possible,,,5,5\nAna,7,x,,\n");
    Path sheets = course.handOut(roster).studentsFolder();
    assertThatThrownBy(() -> course.grade(sheets, options -> options.gradebook(roster)))
        .hasMessageContaining("\"A (1)\", \"B (2)\"");
    assertThat(course.marked("")).doesNotExist();
  }

  @Test
  void theOnlyColumnWithoutMarksIsTakenAndNamed() throws IOException {
    Path roster =
        course.roster("Student,ID,Section,A (1),B (2)\nPoints Possible,,,5,6\nAna,7,x,4,\n");
    Path copy = course.handOut(roster).copies().get(0);
    Files.write(copy, answered(Files.readAllBytes(copy), "2*A1"));
    course.grade(copy, options -> options.gradebook(roster));
    assertThat(Files.readAllLines(course.marked("gradebook.csv"))).endsWith("Ana,7,x,4,2.00");
    assertThat(course.said()).contains("\"B (2)\", the only column");
  }

  @Test
  void resultsNamedAsAWorkbookAreTheClassSummary() throws IOException {
    Path copy = course.handOut(course.roster("name\nAna")).copies().get(0);
    Files.write(copy, answered(Files.readAllBytes(copy), "2*A1", "3*A1"));
    Path marks = folder.resolve("marks.XLSX");
    course.grade(copy, options -> options.markedFolder(null).results(ResultsTarget.file(marks)));
    ReopenedWorkbook summary = new ReopenedWorkbook(Files.readAllBytes(marks));
    assertThat(Stream.of("A21", "B21", "C21").map(summary::value))
        .containsExactly("Ana", "marked", 2.0);
  }

  @Test
  void aDamagedOrOversizedFileCostsOnlyItsSendersMark() throws IOException {
    List<byte[]> sheets = sheetsFor(course.sampleRoster("canvas.csv"));
    Path download =
        course.download(
            Map.of(
                "onestudent_501_1_work.xlsx",
                    Arrays.copyOf(sheets.get(0), sheets.get(0).length / 2),
                "twostudent_502_2_work.xlsx", overTheSizeLimit(),
                "threestudent_503_3_work.xlsx", answered(sheets.get(2), RIGHT)));
    assertThat(course.grade(download, options -> options))
        .extracting(StudentResult::status)
        .containsExactly(Status.UNREADABLE, Status.UNREADABLE, Status.MARKED);
    assertThat(course.said()).contains("damaged", "200 MB");
    assertThat(unzipped(course.marked("feedback.zip")))
        .containsOnlyKeys("threestudent_503_3_work.xlsx");
  }

  private static byte[] overTheSizeLimit() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= Limits.FILE_MEGABYTES; i++) {
        zip.write(megabyte);
      }
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"name,email\nAna,a@x.example\nAna,b@x.example", "name\nAna\nAna"})
  void aNamesakeKeepsTheirSheetWhenTheOtherLeaves(String both) throws IOException {
    Path second = course.handOut(course.roster(both)).copies().get(1);
    byte[] given = Files.readAllBytes(second);
    course.handOut(course.roster(both.replaceFirst("\nAna[^\n]*", "")));
    assertThat(second).hasBinaryContent(given);
    Path work = Files.write(folder.resolve("Ana.xlsx"), answered(given, RIGHT));
    assertThat(course.grade(work, options -> options))
        .extracting(result -> result.marks().score())
        .containsExactly(3.0);
  }
}
