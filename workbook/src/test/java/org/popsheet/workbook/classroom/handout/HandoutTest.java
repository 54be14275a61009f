package org.popsheet.workbook.classroom.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.classroom.handout.roster.Roster;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.MessageCollector;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.Template;
import org.popsheet.workbook.template.TemplateBuilder;

class HandoutTest {
  /** Each of their problems takes thousands of steps. */
  private static final Set<String> SLOW_TO_WORK =
      Set.of("competition", "predator-prey", "stochastic-growth");

  @TempDir Path folder;

  static Stream<String> worksheets() {
    return Worksheets.names().stream();
  }

  private static Template worksheet(String name) {
    return Template.load(Worksheets.bytes(name, Language.EN), name);
  }

  private static TemplateSource builtIn(String name) {
    return TemplateSource.builtIn(name, Language.EN);
  }

  private TemplateSource saved(TemplateBuilder draft) throws IOException {
    return TemplateSource.file(
        Files.write(folder.resolve("draft.xlsx"), draft.bytes()), Language.EN);
  }

  private Path handOut(TemplateSource template, String to, long seed, String... names)
      throws IOException {
    Path roster =
        Files.writeString(folder.resolve("roster.csv"), "name\n" + String.join("\n", names));
    MessageCollector messages = new MessageCollector();
    new HandoutJob(HandoutRequest.builder(template, roster, folder.resolve(to)).seed(seed).build())
        .run(messages);
    assertThat(messages.problems()).isEmpty();
    return folder.resolve(to);
  }

  private static ReopenedWorkbook open(Path handout, String file) throws IOException {
    return new ReopenedWorkbook(Files.readAllBytes(handout.resolve(file)));
  }

  /** After changing a worksheet's draws, try more with {@code -Dhandout.seeds=1000}. */
  @ParameterizedTest
  @MethodSource("worksheets")
  void manySeedsGiveSensibleProblemsAtTheFirstTry(String name) {
    ProblemGenerator draws = new ProblemGenerator(worksheet(name));
    Set<List<String>> distinct = new HashSet<>();
    int seeds = Integer.getInteger("handout.seeds", SLOW_TO_WORK.contains(name) ? 20 : 100);
    for (long seed = 0; seed < seeds; seed++) {
      WorkedProblem problem = draws.attempt(seed, "A", 0);
      for (SheetArea result : NamePrefix.OUT.blocks(problem.book()).values()) {
        assertThat(problem.book().cell(result).value())
            .as("%s, seed %d", result, seed)
            .isNotNull()
            .isNotInstanceOf(ErrorEval.class);
      }
      distinct.add(problem.inputs().stream().map(ValueConverter::text).toList());
    }
    assertThat(distinct).hasSizeGreaterThan(seeds * 9 / 10);
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void noAnswerIsInAStudentsFile(String name) throws IOException {
    Path handout = handOut(builtIn(name), "class", 7, "A");
    ReopenedWorkbook student = open(handout, "students/A.xlsx");
    assertThat(student.text()).doesNotContain("ORG.POPSHEET", "RAND", "draw_");
    double[] inFile =
        Pattern.compile("\\d+\\.\\d{3,}(E-?\\d+)?")
            .matcher(student.text())
            .results()
            .mapToDouble(m -> Double.parseDouble(m.group()))
            .toArray();
    WorkedProblem key =
        WorkedProblem.work(Template.load(open(handout, "key/A.xlsx").bytes, "key").book());
    Set<String> inputs =
        key.inputs().stream().map(ValueConverter::text).collect(Collectors.toSet());
    key.cells()
        .forEach(
            (cell, answer) -> {
              assertThat(student.value(cell.toString())).as(cell.toString()).isNull();
              // A short number, such as 0.25, is in any file by chance.
              if (answer instanceof NumberEval number
                  && ValueConverter.text(answer).length() > 8
                  && !inputs.contains(ValueConverter.text(answer))) {
                double size = Math.abs(number.getNumberValue());
                assertThat(
                        Arrays.stream(inFile).filter(found -> Math.abs(found - size) < 1e-7 * size))
                    .as(cell.toString())
                    .isEmpty();
              }
            });
  }

  @Test
  void emptiesWhatGivesAnAnswerAwayInATeachersOwnTemplate() throws IOException {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down(
                "A1",
                1.05,
                "=LN(2)/LN(A1)",
                "=ROUND(DOUBLINGTIME(A1),1)",
                "=\"about \"&ROUND(LN(2)/LN(A1),2)&\" years\"",
                "=IF(A2=\"\",\"\",2*A2)",
                "=A1-1")
            .down("Helper!A1", "=DOUBLINGTIME(Data!A1)")
            .down("Draws!A1", "=1+RANDBETWEEN(11,90)/1000")
            .name("in_lambda", "$A$1")
            .name("ask_time", "$A$2")
            .name("draw_lambda", "Draws!$A$1");
    ReopenedWorkbook student = open(handOut(saved(draft), "class", 3, "A"), "students/A.xlsx");
    assertThat(Stream.of("A2", "A3", "A4", "Helper!A1").map(student::value)).containsOnlyNulls();
    assertThat(student.formula("A5")).isEqualTo("IF(A2=\"\",\"\",2*A2)");
    assertThat(student.number("A6")).isBetween(0.0109, 0.0901);
    assertThat(student.book.getSheet("Draws")).isNull();
    assertThat(student.cell("A2").getCellStyle().getLocked()).isFalse();
  }

  @Test
  void keepsWhatAQuestionIsWorkedFromAndWhatMatchesByChance() throws IOException {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 50, "=2*A1", "=16+1", "name", "=\"for \"&A4")
            .down("B1", "=$A$2", "=B1*0.9+$A$2/20", "=1/6")
            .down("Draws!A1", "=RANDBETWEEN(100,900)")
            .name("in_half", "$A$1")
            .name("student_name", "$A$4")
            .name("ask_stock", "$B$1:$B$2")
            .name("ask_share", "$B$3")
            .name("draw_half", "Draws!$A$1");
    Path handout = handOut(saved(draft), "class", 3, "Bo");
    ReopenedWorkbook student = open(handout, "students/Bo.xlsx");
    assertThat(student.number("A2")).isEqualTo(2 * student.number("A1"));
    assertThat(student.value("A3")).isEqualTo(17.0);
    assertThat(open(handout, "key/Bo.xlsx").value("A5")).isEqualTo("for Key: Bo");
  }

  @Test
  void aLateJoinerChangesNobodyElsesSheet() throws IOException {
    TemplateSource template = builtIn("harvest");
    byte[] before = open(handOut(template, "before", 5, "B"), "students/B.xlsx").bytes;
    Path after = handOut(template, "after", 5, "A", "B");
    assertThat(after.resolve("students/B.xlsx")).hasBinaryContent(before);
    assertThat(HandoutKey.read(after.resolve("key")).students())
        .extracting(HandoutKey.Student::id)
        .doesNotHaveDuplicates();
    assertThat(new HandoutFolder(after).existingOrNewSeed()).isEqualTo(5);
  }

  /** One student's numbers cannot tell a cell that gives an answer away from a chance match. */
  @Test
  void aLostCopyIsMadeAgainWithTheSameCellsEmptied() throws IOException {
    TemplateSource template = builtIn("life-table");
    Path handout = handOut(template, "class", 5, "A");
    ReopenedWorkbook first = open(handout, "students/A.xlsx");
    Files.delete(handout.resolve("students/A.xlsx"));
    MessageCollector messages = new MessageCollector();
    new HandoutJob(
            HandoutRequest.builder(template, folder.resolve("roster.csv"), handout)
                .replaceExisting(true)
                .build())
        .run(messages);
    assertThat(messages.problems()).isEmpty();
    assertThat(open(handout, "students/A.xlsx").parts).isEqualTo(first.parts);
  }

  /**
   * From sha256sum: the first eight bytes for the texts 1, Ana and 0, each ended by a zero byte.
   */
  @Test
  void theSeedOfADrawIsTheSameOnAnyMachine() {
    assertThat(HexFormat.of().toHexDigits(StableHash.of(1L, "Ana", 0)))
        .isEqualTo("03de85aebb4f4c80");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ana Sá/Bo Li|Ana Sá/Bo Li",
        "Turma 3/Nº;Nome;E-mail/1;Ana  Sá;a@x.example/2;Bo;b@x.example|Ana Sá/Bo",
        "First name,Last name/Ana,Sá|Ana Sá",
        "name/Sá, Ana/Li, Bo|Sá, Ana/Li, Bo",
        "Ana/Ana/ana|Ana/Ana/ana",
        "name/-----/Ana/Total|Ana",
        "20231/20232|20231/20232"
      })
  void readsRostersAsTeachersKeepThem(String lines, String names) throws IOException {
    Path file = Files.writeString(folder.resolve("roster.csv"), lines.replace('/', '\n'));
    assertThat(Roster.read(file, note -> {}).people())
        .map(Person::name)
        .containsExactly(names.split("/", -1));
  }
}
