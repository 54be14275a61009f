package org.popsheet.workbook.classroom.handout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.ResultsCsv;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.portable.PortableConverter;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.QuestionNameChecks;
import org.popsheet.workbook.template.Template;

/** Writes a class's workbooks and their key. */
public final class HandoutWriter {
  static final Texts TEXTS = Texts.of(HandoutWriter.class, "handout");

  /**
   * How many other draws tell a cell that gives an answer away from one that equals it by chance.
   */
  private static final int SAMPLES = 4;

  private final Template blueprint;
  private final ProblemGenerator draws;
  private final Language language;
  private final Path students;
  private final Path keys;
  private final OutputFiles files;

  public HandoutWriter(Template blueprint, Language language, Path folder, OutputFiles files) {
    this.blueprint = blueprint;
    this.draws = new ProblemGenerator(blueprint);
    this.language = language;
    this.students = folder.resolve("students");
    this.keys = folder.resolve("key");
    this.files = files;
  }

  /**
   * The seed of the key that is there, so that sheets already handed out stay good; or a new one.
   */
  public long usualSeed() {
    return Files.exists(keys.resolve(HandoutKey.FILE))
        ? HandoutKey.read(keys).seed()
        : new SecureRandom().nextInt(1_000_000_000);
  }

  /**
   * Writes everything, or nothing if the template is at fault or a file may not be replaced.
   *
   * @param written sees each workbook, with the number of students done
   */
  public void write(
      List<String> roster,
      long seed,
      Consumer<Message> notes,
      BiConsumer<FilledWorkbook, Integer> written) {
    checkTemplate(notes);
    HandoutKey key = plan(roster, seed);
    StudentCopy copies =
        new StudentCopy(IntStream.range(0, SAMPLES).mapToObj(i -> draws.problem(i, "")).toList());
    files.write(keys.resolve(HandoutKey.FILE), key::writeTo);
    files.write(
        keys.resolve("answers.csv"),
        out -> {
          ResultsCsv answers =
              new ResultsCsv(out, List.of("student", "question", "cell", "answer"));
          int done = 0;
          for (HandoutKey.Student student : key.students()) {
            WorkedProblem problem = draws.problem(seed, student.name());
            list(student, problem, answers);
            written.accept(write(student, copies.of(problem, notes), false), done);
            written.accept(write(student, problem.book(), true), ++done);
          }
        });
  }

  private void checkTemplate(Consumer<Message> notes) {
    Workbook book = blueprint.book();
    List<Message> faults = new ArrayList<>(QuestionNameChecks.faults(book));
    if (NamePrefix.ASK.names(book).isEmpty()) {
      faults.add(TEXTS.get("noQuestions"));
    }
    if (!faults.isEmpty()) {
      throw new Refusal(
          faults.stream().map(fault -> TEXTS.get("about", blueprint.fileName(), fault)).toList());
    }
    if (NamePrefix.DRAW.names(book).isEmpty()) {
      notes.accept(TEXTS.get("noDraws", blueprint.fileName()));
    }
  }

  private HandoutKey plan(List<String> roster, long seed) {
    OutputFiles.checkFolder(students);
    OutputFiles.checkFolder(keys);
    files.check(keys.resolve(HandoutKey.FILE));
    files.check(keys.resolve("answers.csv"));
    SafeNames names = new SafeNames();
    List<HandoutKey.Student> all = new ArrayList<>();
    for (String name : roster) {
      // The inputs are in the id, so a sheet from another template or seed is not taken for this
      // one.
      WorkedProblem problem = draws.problem(seed, name);
      long id =
          StableHash.of(
              seed,
              name,
              problem.answers().keySet(),
              problem.inputs().stream().map(ValueConverter::text).toList());
      HandoutKey.Student student =
          new HandoutKey.Student(name, names.claim(name), HexFormat.of().toHexDigits(id));
      files.check(student.workbookIn(students));
      files.check(student.workbookIn(keys));
      all.add(student);
    }
    return new HandoutKey(seed, all);
  }

  private static void list(HandoutKey.Student student, WorkedProblem problem, ResultsCsv answers) {
    problem
        .answers()
        .forEach(
            (question, cells) ->
                cells.forEach(
                    (cell, value) ->
                        answers.row(
                            List.of(
                                new Value.Text(student.name()),
                                new Value.Text(question),
                                new Value.Text(cell.toString()),
                                ValueConverter.toEngine(value, ValueConverter::failure)))));
  }

  private FilledWorkbook write(HandoutKey.Student student, Workbook book, boolean worked) {
    new OwnerStamp(student.id(), worked).write(book, student.name(), language);
    book.forgetValues(); // A formula may read the name.
    FilledWorkbook filled =
        FilledWorkbook.of(
            new WorkbookEvaluator(book, 0), List.of(), FormulaMode.PORTABLE, language);
    if (!worked) {
      PortableConverter.forgetSteps(book);
    }
    files.write(student.workbookIn(worked ? keys : students), filled::writeTo);
    return filled;
  }
}
