package org.popsheet.workbook.classroom.grade;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.NamePrefix;

/** A workbook that was handed in. It is only read: no macro is run and no link followed. */
final class Submission {
  /** Ample for a worksheet, and a few seconds at most for a file that is made to take for ever. */
  private static final long MAX_STEPS = 20_000_000;

  /** An .ods names its type within its first bytes. */
  private static final int SIGNATURE_BYTES = 100;

  /** A row or column that holds an input is an original one, however full an inserted one is. */
  private static final int INPUT_WEIGHT = 100;

  final Workbook book;
  final String fileName;

  /** Whether the book is the student's whole file, and not only its values. */
  final boolean isWholeFile;

  private final WorkbookEvaluator evaluator;

  private Submission(Workbook book, String fileName, boolean isWholeFile) {
    this.book = book;
    this.fileName = fileName;
    this.isWholeFile = isWholeFile;
    this.evaluator = new WorkbookEvaluator(book, 0).limitedTo(MAX_STEPS);
  }

  static Submission read(Path file) {
    String name = FileNames.show(file);
    byte[] bytes = InputFiles.bytes(file);
    String start =
        new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    boolean ods =
        start.contains("opendocument.spreadsheet")
            || name.toLowerCase(Locale.ROOT).endsWith(".ods");
    boolean zip = start.startsWith("PK");
    return ods && zip
        ? new Submission(OdsImporter.of(InputFiles.read(file)), name, false)
        : new Submission(WorkbookReader.read(bytes, name), name, true);
  }

  /** What the student saw in a cell. A formula saved without its value is computed. */
  ValueEval value(SheetArea cell) {
    evaluator.value(cell.sheet(), cell.area().top(), cell.area().left());
    return Objects.requireNonNullElse(book.cell(cell).value(), ErrorEval.NAME_INVALID);
  }

  /**
   * Where each cell of one of the key's names is now. Names follow rows and columns that a student
   * inserts; those inserted inside the range are told by being emptier than the others.
   */
  Map<SheetArea, SheetArea> locate(NamePrefix prefix, String key, SheetArea original) {
    Map<SheetArea, SheetArea> places = new LinkedHashMap<>();
    SheetArea now =
        prefix
            .block(book, key)
            .filter(block -> block.area().size() <= Limits.WORKBOOK_ROWS)
            .orElse(null);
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
}
