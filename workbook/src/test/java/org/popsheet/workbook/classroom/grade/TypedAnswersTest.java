package org.popsheet.workbook.classroom.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.TemplateBuilder;

/**
 * Ana types her answers. A1 to A6 hold K₁, K₂, α, β, r and N₀. She is asked for K₁/α, for where two
 * isoclines meet, and for four logistic steps from N₀ towards K₁.
 */
class TypedAnswersTest {
  private static final int K1 = 0;
  private static final int K2 = 1;
  private static final int ALPHA = 2;
  private static final int BETA = 3;
  private static final int R = 4;
  private static final int N0 = 5;
  private static final int MEET1 = 1;
  private static final int MEET2 = 2;
  private static final int FIRST_STEP = 3;

  @TempDir static Path folder;

  @BeforeAll
  static void handOut() throws IOException {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 600, 1000, 0.3, 0.9, 0.4, 30)
            .down("A7", "=A1/A3", "=(A1-A3*A2)/(1-A3*A4)", "=(A2-A4*A1)/(1-A3*A4)")
            .down("A10", step("A6"), step("A10"), step("A11"), step("A12"))
            .name("ask_halts", "$A$7")
            .name("ask_meet1", "$A$8")
            .name("ask_meet2", "$A$9")
            .name("ask_sizes", "$A$10:$A$13");
    List<String> names = List.of("first", "second", "alpha", "beta", "rate", "start");
    for (int row = 1; row <= names.size(); row++) {
      draft
          .name("in_" + names.get(row - 1), "$A$" + row)
          .name("draw_" + names.get(row - 1), "Draws!$A$" + row);
    }
    draft.down(
        "Draws!A1",
        "=RANDBETWEEN(500,800)",
        "=RANDBETWEEN(900,1200)",
        "=RANDBETWEEN(20,35)/100",
        "=RANDBETWEEN(60,90)/100",
        "=RANDBETWEEN(30,45)/100",
        "=RANDBETWEEN(80,140)");
    TemplateSource template =
        TemplateSource.file(Files.write(folder.resolve("draft.xlsx"), draft.bytes()), Language.EN);
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nAna\nBruno");
    new HandoutJob(HandoutRequest.builder(template, roster, folder).seed(1L).build())
        .run(JobMonitor.NONE);
  }

  private static String step(String size) {
    return "=N+A5*N*(1-N/A1)".replace("N", size);
  }

  private static double[] inputsOf(String student) throws IOException {
    ReopenedWorkbook sheet =
        new ReopenedWorkbook(Files.readAllBytes(folder.resolve("students/" + student + ".xlsx")));
    return IntStream.rangeClosed(1, 6)
        .mapToDouble(row -> (Double) sheet.value("A" + row))
        .toArray();
  }

  private static double[] worked(double[] in) {
    double[] answers = new double[7];
    answers[0] = in[K1] / in[ALPHA];
    answers[MEET1] = (in[K1] - in[ALPHA] * in[K2]) / (1 - in[ALPHA] * in[BETA]);
    answers[MEET2] = in[K2] - in[BETA] * answers[MEET1];
    stepOn(in, answers, FIRST_STEP, in[N0]);
    return answers;
  }

  private static void stepOn(double[] in, double[] answers, int from, double start) {
    double size = start;
    for (int i = from; i < answers.length; i++) {
      size += in[R] * size * (1 - size / in[K1]);
      answers[i] = size;
    }
  }

  /** The answers are typed to one decimal. */
  private static StudentResult handIn(double[] inputs, double[] answers) throws IOException {
    Path file = folder.resolve("work.xlsx");
    try (XSSFWorkbook book =
            new XSSFWorkbook(Files.newInputStream(folder.resolve("students/Ana.xlsx")));
        OutputStream out = Files.newOutputStream(file)) {
      for (int row = 0; row < inputs.length + answers.length; row++) {
        double value =
            row < inputs.length
                ? inputs[row]
                : Math.round(10 * answers[row - inputs.length]) / 10.0;
        book.getSheetAt(0).getRow(row).getCell(0).setCellValue(value);
      }
      book.write(out);
    }
    return new GradeJob(
            GradeRequest.builder(folder.resolve("key"), List.of(file), Language.EN).build())
        .run(JobMonitor.NONE)
        .students()
        .get(0);
  }

  private static String remarks(StudentResult result) {
    return result.remarks().stream()
        .map(remark -> remark.in(Language.EN))
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.3, -1})
  void aSlipIsCarriedAlongEitherIsocline(double factor) throws IOException {
    double[] in = inputsOf("Ana");
    double[] answers = worked(in);
    answers[MEET1] *= factor;
    answers[MEET2] = in[K2] - in[BETA] * answers[MEET1];
    assertThat(handIn(in, answers).marks().score()).isEqualTo(3);
    answers[MEET2] = (in[K1] - answers[MEET1]) / in[ALPHA];
    assertThat(handIn(in, answers).marks().score()).isEqualTo(3);
    answers[MEET2] *= 1.11;
    assertThat(handIn(in, answers).marks().score()).isEqualTo(2);
  }

  @Test
  void answersForTheInputsAsLeftAreRightAndCarryASlip() throws IOException {
    double[] in = inputsOf("Ana");
    in[R] *= 2;
    double[] answers = worked(in);
    StudentResult result = handIn(in, answers);
    assertThat(result.marks().score()).isEqualTo(4);
    assertThat(remarks(result)).contains("as they were left count as right (4 of them)");
    answers[FIRST_STEP] += 40;
    stepOn(in, answers, FIRST_STEP + 1, answers[FIRST_STEP]);
    assertThat(handIn(in, answers).marks().score()).isEqualTo(3.75);
  }

  @Test
  void trivialInputsEarnNothingForWhatDependsOnThem() throws IOException {
    double[] in = inputsOf("Ana");
    in[N0] = in[K1];
    assertThat(handIn(in, worked(in)).marks().points("sizes")).isZero();
    in = inputsOf("Ana");
    in[ALPHA] = 1;
    in[BETA] = 0;
    in[R] *= 2;
    StudentResult result = handIn(in, worked(in));
    assertThat(result.marks().points("sizes")).isEqualTo(1);
    assertThat(result.marks().score()).isEqualTo(1);
    assertThat(remarks(result)).contains("a simpler problem").doesNotContain("come neither");
  }

  @Test
  void aFriendsInputsEarnNothing() throws IOException {
    double[] brunos = inputsOf("Bruno");
    StudentResult result = handIn(brunos, worked(brunos));
    assertThat(result.marks().score()).isZero();
    assertThat(remarks(result)).contains("in the key of Bruno");
    double[] some = inputsOf("Ana");
    some[K1] = brunos[K1];
    some[R] = brunos[R];
    some[N0] = brunos[N0];
    assertThat(handIn(some, worked(some)).marks().points("sizes")).isZero();
  }

  @Test
  void aFriendsAnswersAreNamedThoughWorkedFromRoundedValues() throws IOException {
    double[] answers = worked(inputsOf("Bruno"));
    for (int i = FIRST_STEP; i < answers.length; i++) {
      answers[i] += 0.12;
    }
    assertThat(remarks(handIn(inputsOf("Ana"), answers))).contains("in the key of Bruno");
  }
}
