package org.popsheet.workbook.classroom.handout;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.handout.roster.Platform;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;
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

  private final ProblemGenerator generator;
  private final HandoutPlanner.Plan plan;
  private final Language language;
  private final HandoutFolder folder;
  private final OutputFiles files;
  private final StudentCopy newCopies;

  /** For a lost copy in an earlier release's layout, of which only the key has other draws. */
  private final StudentCopy earlierCopies;

  public HandoutWriter(
      Template template,
      HandoutPlanner.Plan plan,
      Language language,
      HandoutFolder folder,
      OutputFiles files) {
    this.generator = new ProblemGenerator(template);
    this.plan = plan;
    this.language = language;
    this.folder = folder;
    this.files = files;
    newCopies = new StudentCopy(Integer.MAX_VALUE, i -> generator.problem(i, ""), language);
    List<HandoutKey.Student> kept =
        plan.key().students().stream().filter(one -> plan.kept().contains(one.id())).toList();
    earlierCopies =
        new StudentCopy(
            kept.size(), i -> WorkedProblem.reworked(kept.get(i), folder.key()), language);
  }

  /** The name of this phase of the work. */
  public static Message phase() {
    return HandoutTexts.TEXTS.get("phase.write");
  }

  /** Writes all that is one student's. {@code problems} hears of formulas that give errors. */
  public void write(
      HandoutKey.Student student,
      ResultsCsv answers,
      Consumer<Message> notes,
      Consumer<Message> problems) {
    if (plan.kept().contains(student.id())) {
      listAnswers(student, WorkedProblem.saved(student, folder.key()).orElseThrow(), answers);
      if (!isStamped(student)) {
        WorkedProblem problem = WorkedProblem.reworked(student, folder.key());
        StudentCopy copies = hasTodaysLayout(student, problem) ? newCopies : earlierCopies;
        save(student, copies.of(problem, notes), false).problems().forEach(problems);
      }
      return;
    }
    WorkedProblem problem = draw(student);
    listAnswers(student, problem, answers);
    save(student, newCopies.of(problem, notes), false).problems().forEach(problems);
    save(student, problem.book(), true).problems().forEach(problems);
  }

  private WorkedProblem draw(HandoutKey.Student student) {
    return generator.attempt(plan.key().seed(), student.draw().source(), student.draw().attempt());
  }

  private boolean hasTodaysLayout(HandoutKey.Student student, WorkedProblem kept) {
    try {
      return draw(student).formulaCells().equals(kept.formulaCells());
    } catch (Refusal drawsHaveChanged) {
      return false;
    }
  }

  private boolean isStamped(HandoutKey.Student student) {
    return WorkedProblem.saved(student, folder.students()).isPresent();
  }

  /** Writes the students' workbooks, which are on disk by now, as the platform takes them. */
  public void writeZip(Platform platform, String work, Consumer<Message> notes) {
    Map<String, Path> copies = new LinkedHashMap<>();
    for (HandoutKey.Student student : plan.key().enrolled()) {
      if (student.person().platformId().isEmpty()) {
        notes.accept(HandoutTexts.TEXTS.get("notInZip", student.name()));
      } else {
        copies.put(
            platform.uploadName(student.person(), work), student.workbookIn(folder.students()));
      }
    }
    files.write(folder.studentsZip(), new UploadZip(copies));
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
    new OwnerStamp(student.id(), worked).write(book, student.shownName(), language);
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
