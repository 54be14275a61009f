package org.popsheet.system.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.grade.StudentResult.Status;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Ana works each worksheet in Calc in many ways. Honest work loses at most its slip, and numbers
 * from elsewhere earn under a quarter. {@code -Dmarking.seeds=N} tries N classes, every file
 * format, and a slip in every question; {@code -Dmarking.worksheet=REGEX} only some worksheets.
 */
class FairMarksIT {
  private static final int SEEDS = Integer.getInteger("marking.seeds", 1);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("marking.worksheet", ""));

  /** Those whose feedback is written too: a student's own file, and one that is rebuilt. */
  private static final Set<String> WITH_FEEDBACK = Set.of("doubled.xlsx", "Ana/with units.xls");

  /** Reading an .xls is slow, and much the same for every worksheet. */
  private static final Set<String> WITH_XLS = Set.of("life-table", "matrix-projection");

  /** Those with a question that has a student double r, after which she may type her answers. */
  private static final Set<String> ASK_TO_DOUBLE_R = Set.of("competition", "predator-prey");

  @TempDir Path folder;
  private final SoftAssertions softly = new SoftAssertions();
  private WorkedProblem key;
  private StudentAtWork ana;

  static Stream<Arguments> classes() {
    return Worksheets.names().stream()
        .filter(name -> ONLY.matcher(name).find())
        .flatMap(name -> LongStream.rangeClosed(1, SEEDS).mapToObj(i -> Arguments.of(name, i)));
  }

  @ParameterizedTest
  @MethodSource("classes")
  void honestWorkOutranksNumbersFromElsewhere(String worksheet, long seed) throws IOException {
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nAna\nBruno");
    TemplateSource template = TemplateSource.builtIn(worksheet, Language.EN);
    new HandoutJob(HandoutRequest.builder(template, roster, folder).seed(seed).build())
        .run(JobMonitor.NONE);
    key = keyOf(0);
    try (StudentAtWork student =
        new StudentAtWork(
            folder.resolve("students/Ana.xlsx"),
            folder.resolve("key/Ana.xlsx"),
            key.cells().keySet())) {
      ana = student;
      worksFromTheScreen();
      typesUnits();
      if (SEEDS > 1 || WITH_XLS.contains(worksheet)) {
        handsInAnXlsThatBrunoBorrows();
      }
      makesASlip();
      pastes(keyOf(1));
      invents(new Random(seed));
      leavesAnInputChanged(worksheet);
    }
    softly.assertAll();
  }

  private WorkedProblem keyOf(int student) {
    Path keys = folder.resolve("key");
    return WorkedProblem.saved(HandoutKey.read(keys).students().get(student), keys).orElseThrow();
  }

  private void worksFromTheScreen() {
    ana.type(ana.workedFromTheScreen());
    losesAtMost(0, "from the screen.xlsx");
  }

  private void typesUnits() {
    ana.type(retyped(key.cells(), x -> digits(x, 4).toPlainString().replace('.', ',') + " anos"));
    losesAtMost(0, "with units.xlsx");
  }

  private void handsInAnXlsThatBrunoBorrows() throws IOException {
    Files.createDirectory(folder.resolve("Ana"));
    losesAtMost(0, "Ana/with units.xls");

    Path borrowed = Files.copy(folder.resolve("Ana/with units.xls"), folder.resolve("Bruno.xls"));
    softly
        .assertThat(grade(borrowed, null))
        .extracting(StudentResult::status)
        .containsExactly(Status.MISSING, Status.OTHER_STUDENT);
  }

  /** Three times too much in the middle of a column, which in a life table lets l(x) rise. */
  private void makesASlip() {
    ana.writeFormulas();
    Set<SheetArea> first = firstSteps(key.cells()).keySet();
    List<String> questions =
        key.answers().keySet().stream()
            .filter(
                one ->
                    SEEDS > 1 || key.answers().get(one).keySet().stream().anyMatch(first::contains))
            .sorted((a, b) -> key.answers().get(b).size() - key.answers().get(a).size())
            .limit(SEEDS > 1 ? Long.MAX_VALUE : 1)
            .toList();
    assertThat(questions).isNotEmpty();
    for (String question : questions) {
      Map<SheetArea, ValueEval> cells = key.answers().get(question);
      SheetArea cell = List.copyOf(cells.keySet()).get(cells.size() / 2);
      ana.type(retyped(Map.of(cell, cells.get(cell)), x -> x == 0 ? 0.1 : 3 * x));
      losesAtMost(1.0 / cells.size(), "slip in " + question + ".xlsx");
      ana.writeFormula(cell);
    }
  }

  private void pastes(WorkedProblem friend) {
    // A friend's table may be longer or shorter, so each column is pasted from its top.
    Map<SheetArea, ValueEval> pasted = new LinkedHashMap<>();
    key.answers()
        .forEach(
            (question, cells) -> {
              List<SheetArea> places = List.copyOf(cells.keySet());
              List<ValueEval> values = List.copyOf(friend.answers().get(question).values());
              for (int i = 0; i < places.size(); i++) {
                pasted.put(places.get(i), values.get(Math.min(i, values.size() - 1)));
              }
            });
    ana.type(retyped(pasted, x -> x));
    softly
        .assertThat(earnsUnderAQuarter("pasted.xlsx").matched())
        .as("whose key the pasted numbers equal")
        .extracting("student")
        .containsExactly("Bruno");
  }

  private void invents(Random random) {
    DoubleFunction<Object> plausible =
        x ->
            digits(x * Math.pow(1.1 + random.nextDouble(), random.nextBoolean() ? 1 : -1), 3)
                .doubleValue();
    ana.writeFormulas();
    ana.type(retyped(firstSteps(key.cells()), plausible));
    earnsUnderAQuarter("invented, and carried on by formulas.xlsx");
    ana.type(retyped(key.cells(), x -> 1));
    earnsUnderAQuarter("ones.xlsx");
  }

  private void leavesAnInputChanged(String worksheet) {
    Map<String, SheetArea> inputs = NamePrefix.IN.blocks(key.book());
    SheetArea changed =
        Stream.concat(
                Stream.of("r", "r1").map(inputs::get).filter(Objects::nonNull),
                inputs.values().stream())
            .flatMap(block -> block.cells().stream().skip(block.area().size() / 2))
            .filter(
                cell ->
                    key.book().cell(cell).value() instanceof NumberEval n
                        && n.getNumberValue() != 0)
            .findFirst()
            .orElseThrow();
    ana.writeFormulas();
    ana.type(retyped(Map.of(changed, key.book().cell(changed).value()), x -> 2 * x));
    softly.assertThat(losesAtMost(0, "doubled.xlsx").changedInputs()).hasSize(1);
    if (SEEDS > 1) {
      losesAtMost(0, "doubled.ods");
      losesAtMost(0, "doubled.xls");
    }
    if (ASK_TO_DOUBLE_R.contains(worksheet)) {
      ana.type(ana.workedFromTheScreen());
      losesAtMost(0, "doubled, then typed.xlsx");
    }
  }

  private void keepsExcelsRules(Path marked) {
    for (String name : List.of("Ana.xlsx", "class-summary.xlsx")) {
      Workbook written = WorkbookReader.read(InputFiles.bytes(marked.resolve(name)), name);
      softly.assertThat(ExcelRules.violations(written)).as("%s/%s", marked, name).isEmpty();
    }
  }

  /** The answers that are worked from no other answer. */
  private Map<SheetArea, ValueEval> firstSteps(Map<SheetArea, ValueEval> answers) {
    Map<SheetArea, ValueEval> first = new LinkedHashMap<>(answers);
    // Many answers share a long hidden working, which is searched only once.
    Set<SheetArea> independent = new HashSet<>();
    for (SheetArea cell : answers.keySet()) {
      Set<SheetArea> passed = new HashSet<>();
      if (WorkbookCells.reads(
          key.book(),
          cell,
          read -> !read.equals(cell) && answers.containsKey(read),
          step -> !independent.contains(step) && passed.add(step))) {
        first.remove(cell);
      } else {
        independent.addAll(passed);
      }
    }
    return first;
  }

  private static Map<SheetArea, Object> retyped(
      Map<SheetArea, ValueEval> values, DoubleFunction<Object> change) {
    Map<SheetArea, Object> typed = new LinkedHashMap<>();
    values.forEach(
        (cell, value) ->
            typed.put(
                cell,
                value instanceof NumberEval number
                    ? change.apply(number.getNumberValue())
                    : ValueConverter.text(value)));
    return typed;
  }

  private static BigDecimal digits(double number, int digits) {
    return new BigDecimal(number).round(new MathContext(digits));
  }

  private Marks losesAtMost(double points, String file) {
    Marks marks = handIn(file);
    softly
        .assertThat(marks.score())
        .as("%s, in which these earn nothing: %s", file, cells(marks, false))
        .isGreaterThanOrEqualTo(marks.outOf() - points - 1e-9);
    softly.assertThat(marks.matched()).as(file).isEmpty();
    return marks;
  }

  private Marks earnsUnderAQuarter(String file) {
    Marks marks = handIn(file);
    softly
        .assertThat(marks.score())
        .as("%s, in which these earn: %s", file, cells(marks, true))
        .isLessThan(marks.outOf() / 4.0);
    return marks;
  }

  private static String cells(Marks marks, boolean earning) {
    return marks.all().stream()
        .filter(mark -> mark.correctness().earnsPoint() == earning)
        .limit(12)
        .map(
            mark ->
                "%s %s: %s for %s"
                    .formatted(
                        mark.cell().area(),
                        mark.verdict(),
                        ValueConverter.text(mark.value()),
                        ValueConverter.text(mark.right())))
        .collect(Collectors.joining("; "));
  }

  private Marks handIn(String file) {
    Path marked = WITH_FEEDBACK.contains(file) ? folder.resolve("marked").resolve(file) : null;
    StudentResult result = grade(ana.save(folder.resolve(file)), marked).get(0);
    assertThat(result.status()).as("%s: %s", file, result.remarks()).isEqualTo(Status.MARKED);
    if (marked != null) {
      keepsExcelsRules(marked);
    }
    return result.marks();
  }

  private List<StudentResult> grade(Path file, Path marked) {
    GradeRequest.Builder request =
        GradeRequest.builder(folder.resolve("key"), List.of(file), Language.EN);
    return new GradeJob(request.markedFolder(marked).build()).run(JobMonitor.NONE).students();
  }
}
