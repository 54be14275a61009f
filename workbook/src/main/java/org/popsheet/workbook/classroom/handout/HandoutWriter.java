package org.popsheet.workbook.classroom.handout;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.ResultsCsv;
import org.popsheet.workbook.portable.PortableConverter;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;

/**
 * Writes each student's workbook, its worked copy for the key, and its rows in the list of answers.
 */
public final class HandoutWriter {
  /** The header of the list of answers. */
  public static final List<String> ANSWER_COLUMNS =
      List.of("student", "question", "cell", "answer");

  /**
   * How many other draws tell a cell that gives an answer away from one that equals it by chance.
   */
  private static final int SAMPLES = 4;

  private final ProblemGenerator generator;
  private final StudentCopy copies;
  private final long seed;
  private final Language language;
  private final HandoutFolder folder;
  private final OutputFiles files;

  public HandoutWriter(
      Template template, long seed, Language language, HandoutFolder folder, OutputFiles files) {
    this.generator = new ProblemGenerator(template);
    this.copies =
        new StudentCopy(
            IntStream.range(0, SAMPLES).mapToObj(i -> generator.problem(i, "")).toList());
    this.seed = seed;
    this.language = language;
    this.folder = folder;
    this.files = files;
  }

  /** Writes all that is one student's. {@code problems} hears of formulas that give errors. */
  public void write(
      HandoutKey.Student student,
      ResultsCsv answers,
      Consumer<Message> notes,
      Consumer<Message> problems) {
    WorkedProblem problem = generator.problem(seed, student.name());
    listAnswers(student, problem, answers);
    save(student, copies.of(problem, notes), false).problems().forEach(problems);
    save(student, problem.book(), true).problems().forEach(problems);
  }

  private static void listAnswers(
      HandoutKey.Student student, WorkedProblem problem, ResultsCsv answers) {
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

  private FilledWorkbook save(HandoutKey.Student student, Workbook book, boolean worked) {
    new OwnerStamp(student.id(), worked).write(book, student.name(), language);
    book.forgetValues(); // A formula may read the name.
    FilledWorkbook filled =
        FilledWorkbook.of(
            new WorkbookEvaluator(book, 0), List.of(), FormulaMode.PORTABLE, language);
    if (!worked) {
      PortableConverter.forgetSteps(book);
    }
    files.write(student.workbookIn(worked ? folder.key() : folder.students()), filled::writeTo);
    return filled;
  }
}
