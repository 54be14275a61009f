package org.popsheet.workbook.classroom.grade.submission;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.NamePrefix;

/** A workbook that was handed in. It is only read: no macro is run and no link followed. */
public final class Submission {
  /** Ample for a worksheet, and a few seconds at most for a file that is made to take for ever. */
  private static final long MAX_STEPS = 20_000_000;

  /** The most that a spreadsheet's cell holds. */
  private static final int MAX_CHARACTERS = 32_767;

  /** A row or column that holds an input is an original one, however full an inserted one is. */
  private static final int INPUT_WEIGHT = 100;

  private final Workbook book;
  private final boolean isWholeFile;
  private final WorkbookEvaluator evaluator;

  private Submission(Workbook book, boolean isWholeFile) {
    this.book = book;
    this.isWholeFile = isWholeFile;
    this.evaluator = new WorkbookEvaluator(book, 0).limitedTo(MAX_STEPS);
  }

  /** Reads an .xlsx, .ods or .xls, or refuses the file. */
  public static Submission read(HandedInFile file) {
    String name = file.shown();
    byte[] bytes = file.content().bytes();
    FileKind kind = FileKind.of(bytes, name);
    if (kind == FileKind.XLSX && file.fromZip() && HandedInFiles.isZip(name)) {
      throw Refusal.of(HandedInFiles.TEXTS, "zip.inner", name);
    }
    return switch (kind) {
      case XLSX -> new Submission(WorkbookReader.read(bytes, name), true);
      case ODS -> new Submission(OdsImporter.read(bytes, name), false);
      case OLE -> new Submission(XlsImporter.read(bytes, name), false);
      case PDF -> throw Refusal.of(HandedInFiles.TEXTS, "pdf", name);
      case OTHER -> throw Refusal.of(HandedInFiles.TEXTS, "notWorkbook", name);
    };
  }

  public Workbook book() {
    return book;
  }

  /** Whether the book is the student's whole file, and not only its cells and names. */
  public boolean isWholeFile() {
    return isWholeFile;
  }

  /** What the student saw in a cell. A formula saved without its value is computed. */
  public ValueEval value(SheetArea cell) {
    evaluator.value(cell.sheet(), cell.area().top(), cell.area().left());
    ValueEval value = Objects.requireNonNullElse(book.cell(cell).value(), ErrorEval.NAME_INVALID);
    return value instanceof StringEval text
        ? new StringEval(clipped(text.getStringValue()))
        : value;
  }

  /** All that is written in the cells of a name. */
  public String text(NamePrefix prefix, String key) {
    return clipped(
        block(prefix, key).stream()
            .flatMap(block -> block.cells().stream())
            .map(cell -> ValueConverter.text(value(cell)).strip())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  private static String clipped(String text) {
    return text.substring(0, Math.min(text.length(), MAX_CHARACTERS));
  }

  /** Computes a copy of the workbook afresh, with constants in some cells. */
  public WorkbookEvaluator evaluatorWith(Map<SheetArea, ValueEval> constants) {
    return new WorkbookEvaluator(WorkbookCells.withConstants(book, constants), 0)
        .limitedTo(MAX_STEPS);
  }

  /** Whether a cell has a formula that reads any of these blocks, itself or through others. */
  public boolean reads(SheetArea cell, List<SheetArea> blocks) {
    return WorkbookCells.reads(
        book, cell, read -> blocks.stream().anyMatch(read::overlaps), any -> true);
  }

  private Optional<SheetArea> block(NamePrefix prefix, String key) {
    return prefix.block(book, key).filter(block -> block.area().size() <= Limits.WORKBOOK_ROWS);
  }

  /**
   * Where each cell of one of the key's names is now. Names follow rows and columns that a student
   * inserts; those inserted inside the range are told by being emptier than the others.
   */
  public Map<SheetArea, SheetArea> locate(NamePrefix prefix, String key, SheetArea original) {
    Map<SheetArea, SheetArea> places = new LinkedHashMap<>();
    SheetArea now = block(prefix, key).orElse(null);
    if (now == null) {
      return places;
    }
    Sheet sheet = book.sheet(now.sheet());
    Area area = now.area();
    List<SheetArea> inputs = List.copyOf(NamePrefix.IN.blocks(book).values());
    List<Integer> rows =
        fullest(
            area.top(),
            area.bottom(),
            original.area().rows(),
            row -> weight(sheet, new Area(row, 0, row, sheet.width(row)), inputs));
    List<Integer> columns =
        fullest(
            area.left(),
            area.right(),
            original.area().columns(),
            column ->
                weight(
                    sheet,
                    new Area(Math.max(area.top() - 1, 0), column, area.bottom(), column),
                    inputs));
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        Area from = Area.cell(original.area().top() + row, original.area().left() + column);
        places.put(
            new SheetArea(original.sheet(), from),
            new SheetArea(now.sheet(), Area.cell(rows.get(row), columns.get(column))));
      }
    }
    return places;
  }

  /** The {@code count} rows or columns of greatest weight, in their order on the sheet. */
  private static List<Integer> fullest(int first, int last, int count, IntUnaryOperator weight) {
    Map<Integer, Integer> weights = new HashMap<>();
    return IntStream.rangeClosed(first, last)
        .boxed()
        .sorted(
            Comparator.comparingInt(
                index ->
                    last - first < count ? 0 : -weights.computeIfAbsent(index, weight::applyAsInt)))
        .limit(count)
        .sorted()
        .toList();
  }

  private static int weight(Sheet sheet, Area rowOrColumn, List<SheetArea> inputs) {
    return new SheetArea(sheet.name(), rowOrColumn)
        .cells().stream()
            .filter(cell -> !sheet.get(cell.area().top(), cell.area().left()).isEmpty())
            .mapToInt(cell -> inputs.stream().anyMatch(cell::overlaps) ? INPUT_WEIGHT : 1)
            .sum();
  }

  /** Whether a cell is there, and holds no formula. */
  public boolean isTyped(@Nullable SheetArea cell) {
    return cell != null && book().cell(cell).formula() == null;
  }
}
