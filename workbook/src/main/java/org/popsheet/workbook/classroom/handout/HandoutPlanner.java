package org.popsheet.workbook.classroom.handout;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.QuestionNameChecks;
import org.popsheet.workbook.template.Template;

/**
 * Checks a template for handing out, and gives each student a file name and an id. It writes
 * nothing.
 */
public final class HandoutPlanner {
  private final Template template;
  private final long seed;
  private final SafeNames names = new SafeNames();

  public HandoutPlanner(Template template, long seed) {
    this.template = template;
    this.seed = seed;
  }

  /** Refuses a template that has no questions, or whose question names are at fault. */
  public void checkTemplate(Consumer<Message> notes) {
    Workbook book = template.book();
    List<Message> faults = new ArrayList<>(QuestionNameChecks.faults(book));
    if (NamePrefix.ASK.names(book).isEmpty()) {
      faults.add(HandoutTexts.TEXTS.get("noQuestions"));
    }
    if (!faults.isEmpty()) {
      throw new Refusal(
          faults.stream()
              .map(fault -> HandoutTexts.TEXTS.get("about", template.fileName(), fault))
              .toList());
    }
    if (NamePrefix.DRAW.names(book).isEmpty()) {
      notes.accept(HandoutTexts.TEXTS.get("noDraws", template.fileName()));
    }
  }

  /** The next student's entry in the key. Refused if no problem can be drawn for them. */
  public HandoutKey.Student add(String name) {
    // The inputs are in the id, so a sheet from another template or seed is not taken for this one.
    WorkedProblem problem = new ProblemGenerator(template).problem(seed, name);
    long id =
        StableHash.of(
            seed,
            name,
            problem.answers().keySet(),
            problem.inputs().stream().map(ValueConverter::text).toList());
    return new HandoutKey.Student(name, names.claim(name), HexFormat.of().toHexDigits(id));
  }
}
