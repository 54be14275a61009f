package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.portable.CallRestorer;
import org.popsheet.workbook.portable.PlainCellRanges;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;

/**
 * A template, read once and then filled any number of times, from any number of threads.
 *
 * <p>A batch calls {@link #load} once, matches each data file to {@link #inputs}, and then calls
 * {@link #fill} for each set of data.
 */
public final class Template {
  static final Texts TEXTS = Texts.of(Template.class, "template");

  /** Enough to show what is wrong with the data; the rest are only counted. */
  private static final int MAX_PROBLEMS = 10;

  private final Workbook template;
  private final Supplier<Workbook> readyMade;
  private final String fileName;
  private final InputDeclarations declarations;
  private final DataEntry dataEntry;
  private final SurvivorsFromDeaths survivors;
  private final IndexFromEffort index;
  private final List<String> resultNames = new ArrayList<>();

  private Template(Workbook template, Supplier<Workbook> readyMade, String fileName) {
    this.template = template;
    this.readyMade = readyMade;
    this.fileName = fileName;
    this.declarations = new InputDeclarations(template, fileName);
    this.survivors = new SurvivorsFromDeaths(declarations.inputs);
    this.index = new IndexFromEffort(survivors.inputs());
    Workbook withoutDraws = withoutDraws(template);
    this.dataEntry = new DataEntry(withoutDraws, declarations.inputs, fileName);
    Map<String, SheetArea> cells = NamePrefix.OUT.blocks(withoutDraws);
    cells.entrySet().stream()
        .filter(entry -> entry.getValue().area().size() == 1)
        // Results stand in boxes side by side, each of which is read downwards.
        .sorted(
            Comparator.<Map.Entry<String, SheetArea>>comparingInt(
                    entry -> template.indexOf(entry.getValue().sheet()))
                .thenComparingInt(entry -> entry.getValue().area().left()))
        .map(Map.Entry::getKey)
        .forEach(resultNames::add);
    NamePrefix.OUT.names(withoutDraws).keySet().stream()
        .filter(key -> !cells.containsKey(key))
        .forEach(resultNames::add);
  }

  /** Reads a template, or throws a {@link Refusal} if the file is no workbook. */
  public static Template load(byte[] xlsx, String fileName) {
    Workbook book = open(xlsx, fileName);
    return new Template(UnusedRoom.removedFrom(book, fileName), book::copy, fileName);
  }

  /** Reads a template that comes both without unused room and, for its example, with it. */
  public static Template load(byte[] compact, Supplier<byte[]> readyMade, String fileName) {
    return new Template(open(compact, fileName), () -> open(readyMade.get(), fileName), fileName);
  }

  private static Workbook withoutDraws(Workbook template) {
    Workbook copy = template.copy();
    DrawSheets.of(template).stream()
        .filter(
            sheet ->
                template.sheet(sheet).isHidden() && DrawSheets.readers(template, sheet).isEmpty())
        .forEach(copy::removeSheet);
    return copy;
  }

  /** A workbook with nothing computed, and with its stored values turned back into calls. */
  public static Workbook open(byte[] xlsx, String fileName) {
    Workbook book = WorkbookReader.read(xlsx, fileName);
    book.forgetValues();
    CallRestorer.restore(book);
    return book;
  }

  /** Any workbook, computed and with its formulas written in the given mode. */
  public static FilledWorkbook convert(
      byte[] xlsx, String fileName, FormulaMode mode, Language language) {
    Workbook book = open(xlsx, fileName);
    List<Message> mended = PlainCellRanges.mend(book);
    WorkbookEvaluator evaluator =
        new WorkbookEvaluator(book, 0).keepingValuesOf(() -> WorkbookReader.read(xlsx, fileName));
    return FilledWorkbook.of(evaluator, List.of(), mode, language).withNotes(mended);
  }

  public String fileName() {
    return fileName;
  }

  /** A copy of the template without its unused room, and with nothing computed. */
  public Workbook book() {
    return template.copy();
  }

  /** The inputs that the template declares, and any that stand in for one and have no cells. */
  public List<TemplateInput> inputs() {
    return index.inputs();
  }

  public List<String> resultNames() {
    return resultNames;
  }

  /** The template with its example, its draws and its unused room. */
  public FilledWorkbook example(FormulaMode mode, Language language) {
    Workbook book = readyMade.get();
    List<Message> mended = PlainCellRanges.mend(book);
    return FilledWorkbook.of(new WorkbookEvaluator(book, 0), resultNames, mode, language)
        .withNotes(mended);
  }

  /** Fills a workbook, or throws a {@link Refusal} if the data breaks the template's rules. */
  public FilledWorkbook fill(Dataset read, FormulaMode mode, Language language) {
    Dataset data = index.convert(survivors.convert(read));
    DataEntry.Entered entered = enter(keepsExampleTable(data) ? readyMadeEntry() : dataEntry, data);
    ReadingNotes.write(entered.book(), data, language);
    List<Message> mended = PlainCellRanges.mend(entered.book());
    // Simulations differ from one workbook to the next, but not from one run to the next.
    WorkbookEvaluator evaluator =
        new WorkbookEvaluator(entered.book(), data.source().in(Language.EN).hashCode());
    refuseFor(CheckCells.problems(evaluator, data));
    List<Message> notices = CheckCells.notices(evaluator, data);
    return FilledWorkbook.of(evaluator, resultNames, mode, language)
        .withNotes(data.notes().subList(read.notes().size(), data.notes().size()))
        .withNotes(entered.notes())
        .withNotes(notices)
        .withNotes(mended);
  }

  /** Whether the template has a table that the data leaves for someone to fill by hand. */
  private boolean keepsExampleTable(Dataset data) {
    return data.columns().isEmpty()
        && data.matrices().isEmpty()
        && inputs().stream().anyMatch(input -> input.shape() != TemplateInput.Shape.CELL);
  }

  private DataEntry readyMadeEntry() {
    Workbook book = withoutDraws(readyMade.get());
    return NamePrefix.USED.names(book).isEmpty()
        ? dataEntry
        : new DataEntry(book, declarations.inputs, fileName);
  }

  /** A workbook with data in it that meets the template's rules, and nothing computed. */
  public Workbook entered(Dataset data) {
    Workbook book = enter(dataEntry, data).book();
    PlainCellRanges.mend(book);
    refuseFor(CheckCells.problems(new WorkbookEvaluator(book.copy(), 0), data));
    return book;
  }

  private DataEntry.Entered enter(DataEntry entry, Dataset data) {
    refuseFor(declarations.faults);
    DataEntry.Entered entered = entry.enter(data);
    refuseFor(InputValidator.problems(entered.book(), entry, data));
    return entered;
  }

  private static void refuseFor(List<Message> problems) {
    if (!problems.isEmpty()) {
      List<Message> shown =
          new ArrayList<>(problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS)));
      if (problems.size() > MAX_PROBLEMS) {
        shown.add(TEXTS.get("more", problems.size() - MAX_PROBLEMS));
      }
      throw new Refusal(shown);
    }
  }

  /** The inputs, results and questions, a line for each. */
  public List<Message> describe() {
    return new TemplateInspection(this).lines();
  }

  /** What is wrong with the template. */
  public List<Message> faults() {
    return declarations.faults.isEmpty()
        ? new TemplateInspection(this).faults(dataEntry)
        : declarations.faults;
  }
}
