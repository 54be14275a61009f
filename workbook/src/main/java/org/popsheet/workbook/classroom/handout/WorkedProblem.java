package org.popsheet.workbook.classroom.handout;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.Template;

/**
 * One student's problem, with its answers computed.
 *
 * @param book computed, and without its draws
 * @param answers for each question, the value of each cell that has one
 */
public record WorkedProblem(Workbook book, Map<String, Map<SheetArea, ValueEval>> answers) {
  /** Works a workbook's questions. A cell whose formula gives empty text is not asked. */
  public static WorkedProblem work(Workbook book) {
    new WorkbookEvaluator(book, 0).computeAll();
    Map<String, Map<SheetArea, ValueEval>> answers = new LinkedHashMap<>();
    NamePrefix.ASK
        .blocks(book)
        .forEach(
            (question, block) -> {
              Map<SheetArea, ValueEval> cells = new LinkedHashMap<>();
              for (SheetArea cell : block.cells()) {
                ValueEval value =
                    Objects.requireNonNullElse(book.cell(cell).value(), ErrorEval.NAME_INVALID);
                if (!ValueConverter.text(value).isBlank()) {
                  cells.put(cell, value);
                }
              }
              answers.put(question, cells);
            });
    return new WorkedProblem(book, answers);
  }

  /** A student's workbook with the values that it was saved with, if it is there and is theirs. */
  public static Optional<WorkedProblem> saved(HandoutKey.Student student, Path folder) {
    try {
      return Optional.of(read(student, folder, WorkbookReader::read));
    } catch (Refusal unusable) {
      return Optional.empty();
    }
  }

  /** A student's workbook in the key, with its calls restored and computed again. */
  public static WorkedProblem reworked(HandoutKey.Student student, Path keyFolder) {
    return read(student, keyFolder, Template::open);
  }

  private static WorkedProblem read(
      HandoutKey.Student student, Path folder, BiFunction<byte[], String, Workbook> reader) {
    Path file = student.workbookIn(folder);
    Workbook book = reader.apply(InputFiles.bytes(file), FileNames.show(file));
    if (OwnerStamp.read(book).filter(stamp -> stamp.id().equals(student.id())).isEmpty()) {
      throw Refusal.of(HandoutTexts.TEXTS, "key.wrong", FileNames.show(file), student.name());
    }
    return work(book);
  }

  /** A copy with nothing computed, and without the questions', the hidden and some other cells. */
  Workbook unanswered(Collection<SheetArea> others) {
    Workbook copy = book.copy();
    copy.forgetValues();
    Stream.of(NamePrefix.ASK.blocks(book).values(), NamePrefix.HIDE.blocks(book).values(), others)
        .flatMap(Collection::stream)
        .flatMap(block -> block.cells().stream())
        .forEach(cell -> copy.empty(copy.formulaBlock(cell)));
    return copy;
  }

  /** Equal for two problems whose cells to answer are in the same places, on sheets of one size. */
  Object layout() {
    Set<SheetArea> cells = cells().keySet();
    return List.of(
        Set.copyOf(cells),
        cells.stream().map(cell -> book.sheet(cell.sheet()).height()).distinct().toList());
  }

  List<SheetArea> formulaCells() {
    return WorkbookCells.filled(book).stream()
        .filter(cell -> book.cell(cell).formula() != null)
        .toList();
  }

  /** Equal for two problems that have the same answers, as far as a student could tell. */
  long answersHash() {
    return StableHash.of(
        cells().values().stream()
            .map(
                value ->
                    value instanceof NumberEval number
                        ? Float.toHexString((float) number.getNumberValue())
                        : ValueConverter.text(value))
            .toList());
  }

  /** Every answer, by its cell. */
  public Map<SheetArea, ValueEval> cells() {
    Map<SheetArea, ValueEval> cells = new LinkedHashMap<>();
    answers.values().forEach(cells::putAll);
    return cells;
  }

  /** The value of every input cell. */
  List<ValueEval> inputs() {
    return NamePrefix.IN.blocks(book).values().stream()
        .flatMap(block -> block.cells().stream())
        .map(cell -> WorkbookCells.value(book, cell))
        .toList();
  }
}
