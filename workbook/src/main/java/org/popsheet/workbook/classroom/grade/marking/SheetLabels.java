package org.popsheet.workbook.classroom.grade.marking;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Finds what a sheet calls its inputs and questions, in its own language: the text of the name
 * {@code label_X}, or else the text beside or above the cells.
 */
public record SheetLabels(Workbook book) {
  private static final String LABEL_PREFIX = "label_";

  /** Longer than this, a text is an instruction and not a label. */
  private static final int MAX_LENGTH = 80;

  /** Each question's label. Where two would be alike, they end in their cells' addresses. */
  public Map<String, String> questions() {
    Map<String, SheetArea> blocks = NamePrefix.ASK.blocks(book);
    Map<String, String> labels = new LinkedHashMap<>();
    blocks.forEach((key, block) -> labels.put(key, of(key, block)));
    List<String> all = List.copyOf(labels.values());
    blocks.forEach(
        (key, block) ->
            labels.computeIfPresent(
                key,
                (unused, label) ->
                    Collections.frequency(all, label) > 1
                        ? label + " (" + block.area() + ")"
                        : label));
    return labels;
  }

  /** The label of the cells whose name ends in this key. */
  public String of(String key, SheetArea block) {
    return named(LABEL_PREFIX + key).or(() -> nearby(block)).orElse(key);
  }

  /** The text that a name stands for, on one line. */
  Optional<String> named(String name) {
    return book.name(name, null)
        .map(defined -> oneLine(textOf(defined.tree())))
        .filter(text -> !text.isEmpty());
  }

  /** A cell is read as plain text, in which a superscript is written with a caret. */
  private String textOf(Expr formula) {
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, 0);
    Sheet first = book.sheets().get(0);
    if (!(CellValues.grid(evaluator.value(formula, first, 0, 0, true)).get(0, 0)
        instanceof Value.Text text)) {
      return "";
    }
    return evaluator
        .block(evaluator.evaluate(formula, first, 0, 0, true))
        .flatMap(block -> book.cell(block).plainText())
        .orElse(text.value());
  }

  private Optional<String> nearby(SheetArea block) {
    Sheet sheet = book.sheet(block.sheet());
    Area area = block.area();
    Optional<String> beside = firstText(leftOf(sheet, area));
    Optional<String> above = firstText(over(sheet, area.top(), area.left()));
    if (area.columns() > 1) {
      return title(sheet, area).or(() -> beside);
    } else if (area.rows() > 1) {
      return above.or(() -> beside);
    } else if (isUnderColumn(block) && above.isPresent()) {
      return Optional.of(above.get() + beside.map(total -> " (" + total + ")").orElse(""));
    }
    // In a table of one row, what stands next to a cell is another number.
    boolean followsNumber =
        leftOf(sheet, area)
            .filter(value -> !(value instanceof BlankEval))
            .limit(1)
            .anyMatch(NumberEval.class::isInstance);
    return followsNumber ? above.or(() -> beside) : beside.or(() -> above);
  }

  private boolean isUnderColumn(SheetArea cell) {
    return Stream.of(NamePrefix.ASK, NamePrefix.IN)
        .flatMap(prefix -> prefix.blocks(book).values().stream())
        .filter(other -> other.sheet().equals(cell.sheet()) && other.area().rows() > 1)
        .anyMatch(other -> other.area().contains(cell.area().top() - 1, cell.area().left()));
  }

  /** The nearest row above a matrix that has a text and nothing else. */
  private static Optional<String> title(Sheet sheet, Area area) {
    for (int row = area.top() - 1; row >= 0; row--) {
      List<ValueEval> filled =
          leftOf(sheet, Area.cell(row, area.right() + 1))
              .filter(value -> !ValueConverter.text(value).isBlank())
              .toList();
      Optional<String> text = firstText(filled.stream());
      if (filled.size() == 1 && text.isPresent()) {
        return text;
      }
    }
    return Optional.empty();
  }

  private static Stream<ValueEval> leftOf(Sheet sheet, Area area) {
    return IntStream.rangeClosed(1, area.left())
        .mapToObj(i -> valueAt(sheet, area.top(), area.left() - i));
  }

  private static Stream<ValueEval> over(Sheet sheet, int row, int column) {
    return IntStream.rangeClosed(1, row).mapToObj(i -> valueAt(sheet, row - i, column));
  }

  private static ValueEval valueAt(Sheet sheet, int row, int column) {
    Cell cell = sheet.get(row, column);
    return cell.plainText()
        .<ValueEval>map(StringEval::new)
        .orElse(Objects.requireNonNullElse(cell.value(), BlankEval.instance));
  }

  private static Optional<String> firstText(Stream<ValueEval> values) {
    return values
        .filter(StringEval.class::isInstance)
        .map(value -> oneLine(ValueConverter.text(value)))
        .filter(text -> !text.isEmpty() && text.length() <= MAX_LENGTH)
        .findFirst();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }
}
