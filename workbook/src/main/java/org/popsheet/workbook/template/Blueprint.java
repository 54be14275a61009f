package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.Slot;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.portable.Restorer;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.BookReader;

/** A template, read once and then filled any number of times, from any number of threads. */
public final class Blueprint {
  static final Texts TEXTS = Texts.of(Blueprint.class, "fill");

  private static final int MOST_PROBLEMS = 10;

  private final Book template;
  private final String fileName;
  private final Inputs inputs;
  private final Entries entries;
  private final List<String> resultNames = new ArrayList<>();

  private Blueprint(Book template, String fileName) {
    this.template = template;
    this.fileName = fileName;
    this.inputs = new Inputs(template, fileName);
    Book withoutDraws = template.copy();
    DrawSheets.of(template).stream()
        .filter(
            sheet ->
                template.sheet(sheet).isHidden() && DrawSheets.readers(template, sheet).isEmpty())
        .forEach(withoutDraws::removeSheet);
    this.entries = new Entries(withoutDraws, inputs.slots, fileName);
    Map<String, Block> cells = Role.OUT.blocks(withoutDraws);
    cells.entrySet().stream()
        .filter(entry -> entry.getValue().area().size() == 1)
        // Results stand in boxes side by side, each of which is read downwards.
        .sorted(
            Comparator.<Map.Entry<String, Block>>comparingInt(
                    entry -> template.indexOf(entry.getValue().sheet()))
                .thenComparingInt(entry -> entry.getValue().area().left()))
        .map(Map.Entry::getKey)
        .forEach(resultNames::add);
    Role.OUT.names(withoutDraws).keySet().stream()
        .filter(key -> !cells.containsKey(key))
        .forEach(resultNames::add);
  }

  /** Reads a template, or throws a {@link Refusal} if the file is no workbook. */
  public static Blueprint load(byte[] xlsx, String fileName) {
    return new Blueprint(open(xlsx, fileName), fileName);
  }

  /** A workbook with nothing computed, and with its stored values turned back into calls. */
  public static Book open(byte[] xlsx, String fileName) {
    Book book = BookReader.read(xlsx, fileName);
    book.forgetValues();
    Restorer.restore(book);
    return book;
  }

  /** Any workbook, computed and with its formulas in another spelling. */
  public static Filled convert(byte[] xlsx, String fileName, Spelling spelling, Language language) {
    return Filled.of(new Evaluator(open(xlsx, fileName), 0), List.of(), spelling, language);
  }

  public String fileName() {
    return fileName;
  }

  /** A copy of the template as it is, with nothing computed. */
  public Book book() {
    return template.copy();
  }

  public List<Slot> slots() {
    return inputs.slots;
  }

  public List<String> resultNames() {
    return resultNames;
  }

  /** The template with its example, and with its draws. */
  public Filled example(Spelling spelling, Language language) {
    return Filled.of(new Evaluator(book(), 0), resultNames, spelling, language);
  }

  /** Fills a workbook, or throws a {@link Refusal} if the data breaks the template's rules. */
  public Filled fill(Dataset data, Spelling spelling, Language language) {
    Entries.Entered entered = enter(data);
    // Simulations differ from one workbook to the next, but not from one run to the next.
    Evaluator evaluator = new Evaluator(entered.book(), data.source().in(Language.EN).hashCode());
    refuseFor(Checks.problems(evaluator, data));
    return Filled.of(evaluator, resultNames, spelling, language).noting(entered.notes());
  }

  /** A workbook with data in it that meets the template's rules, and nothing computed. */
  public Book entered(Dataset data) {
    Book book = enter(data).book();
    refuseFor(Checks.problems(new Evaluator(book.copy(), 0), data));
    return book;
  }

  private Entries.Entered enter(Dataset data) {
    refuseFor(inputs.faults);
    Entries.Entered entered = entries.enter(data);
    refuseFor(Validator.problems(entered.book(), entries, data));
    return entered;
  }

  private static void refuseFor(List<Message> problems) {
    if (!problems.isEmpty()) {
      List<Message> shown =
          new ArrayList<>(problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS)));
      if (problems.size() > MOST_PROBLEMS) {
        shown.add(TEXTS.get("more", problems.size() - MOST_PROBLEMS));
      }
      throw new Refusal(shown);
    }
  }

  /** The inputs, results and questions, a line for each. */
  public List<Message> describe() {
    return new Inspection(this).lines();
  }

  /** What is wrong with the template. */
  public List<Message> faults() {
    return inputs.faults.isEmpty() ? new Inspection(this).faults(entries) : inputs.faults;
  }
}
