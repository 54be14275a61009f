package org.popsheet.poi.internal.bind;

import static org.popsheet.poi.internal.bind.Binder.TEXTS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.text.Message;
import org.popsheet.internal.text.Words;
import org.popsheet.poi.internal.Limits;
import org.popsheet.poi.internal.Refusal;
import org.popsheet.poi.internal.input.Book;
import org.popsheet.poi.internal.input.Cell;
import org.popsheet.poi.internal.input.Notation;
import org.popsheet.poi.internal.input.Row;
import org.popsheet.poi.internal.input.Sheet;

/** Reads a sheet as a square table, with the stages' names along the top and down the side. */
final class MatrixBinder {
  private final Sheet sheet;
  private final int headerIndex;
  private final Row header;

  /** The column of the rows' names, or -1 if only the columns have names. */
  private final int labelColumn;

  private final int firstColumn;
  private final List<Cell> labels;

  private MatrixBinder(Sheet sheet, int headerIndex) {
    this.sheet = sheet;
    this.headerIndex = headerIndex;
    header = sheet.row(headerIndex);
    Row first = sheet.row(headerIndex + 1);
    Cell label = first.get(first.firstColumn());
    Cell corner = header.get(first.firstColumn());
    boolean named =
        corner.isBlank()
            || !CellReader.isFigure(label)
            || fold(label).equals(fold(header.get(first.firstColumn() + 1)));
    labelColumn = named ? first.firstColumn() : -1;
    firstColumn = named ? labelColumn + 1 : header.firstColumn();
    // R writes no cell above the rows' names.
    boolean noCorner =
        named
            && sheet.isText()
            && fold(corner).equals(fold(label))
            && header.width() < first.width();
    labels =
        IntStream.rangeClosed(noCorner ? labelColumn : firstColumn, header.lastColumn())
            .mapToObj(header::get)
            .toList();
  }

  /** The matrix's rows, with the row and the column of labels. */
  static List<List<Datum>> read(
      Book book, List<Sheet> sheets, Choices choices, List<Message> notes) {
    List<MatrixBinder> found = sheets.stream().flatMap(sheet -> find(sheet).stream()).toList();
    if (found.isEmpty()) {
      throw new Refusal(TEXTS.get("matrix.absent", book.file()));
    }
    if (found.size() > 1) {
      throw book.undecided(found.stream().map(matrix -> matrix.sheet).toList());
    }
    if (sheets.size() > 1) {
      notes.add(book.onlyRead(found.get(0).sheet, sheets));
    }
    return found.get(0).read(choices, notes);
  }

  /** The header is the first row that reaches as far right as a row of numbers below it. */
  private static Optional<MatrixBinder> find(Sheet sheet) {
    for (int index = 0; index < Math.min(sheet.size() - 1, Book.HEADER_SEARCH_ROWS); index++) {
      Row row = sheet.row(index);
      Row next = sheet.row(index + 1);
      if ((row.cells().size() > 1 || row.firstColumn() > next.firstColumn())
          && row.lastColumn() >= next.lastColumn() - 1
          && next.cells().stream().skip(1).anyMatch(CellReader::isFigure)) {
        return Optional.of(new MatrixBinder(sheet, index));
      }
    }
    return Optional.empty();
  }

  private List<List<Datum>> read(Choices choices, List<Message> notes) {
    List<Row> rows = inColumnOrder(rows(notes), notes);
    Set<Integer> columns =
        IntStream.range(firstColumn, firstColumn + labels.size())
            .boxed()
            .collect(Collectors.toSet());
    Notation notation = new Notation(sheet, headerIndex + 1, columns, choices.decimal(), null);
    CellReader reader = new CellReader(notation, notes::add);
    Problems problems = new Problems(sheet.place());
    List<List<Datum>> matrix = new ArrayList<>();
    List<Datum> top =
        new ArrayList<>(List.of(new Datum(Value.EMPTY, sheet.place(header.number()))));
    labels.forEach(label -> top.add(label(label, header)));
    matrix.add(top);
    boolean blanks = false;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<Datum> line =
          new ArrayList<>(
              List.of(label(labelColumn < 0 ? labels.get(i) : row.get(labelColumn), row)));
      for (int j = 0; j < labels.size(); j++) {
        Message place = sheet.place(row.number(), Lists.brief(labels.get(j).shown()));
        try {
          Cell cell =
              reader.read(row.get(firstColumn + j), Slot.Kind.NUMBER, firstColumn + j, place);
          blanks |= cell.isBlank();
          line.add(new Datum(new Value.Num(cell instanceof Cell.Num n ? n.value() : 0), place));
        } catch (Refusal refusal) {
          problems.add(refusal);
        }
      }
      if (row.lastColumn() >= firstColumn + labels.size()) {
        problems.add(TEXTS.get("matrix.wide", sheet.place(row.number()), labels.size()));
      }
      matrix.add(line);
    }
    problems.refuseIfAny();
    if (blanks) {
      notes.add(TEXTS.get("matrix.blanks", sheet.place()));
    }
    return matrix;
  }

  private Datum label(Cell cell, Row row) {
    return new Datum(
        CellReader.value(Cell.of(cell.shown()), Slot.Kind.TEXT, 0), sheet.place(row.number()));
  }

  private List<Row> rows(List<Message> notes) {
    Message place = sheet.place(header.number());
    if (labels.size() > Limits.MATRIX_STAGES) {
      throw new Refusal(TEXTS.get("limit.matrix", place, labels.size(), Limits.MATRIX_STAGES));
    }
    if (CellReader.isFigure(header.get(labelColumn < 0 ? firstColumn : labelColumn))
        || labels.stream().anyMatch(Cell::isBlank)) {
      throw new Refusal(TEXTS.get("matrix.unlabelled", place));
    }
    int end = sheet.size();
    List<Integer> left = new ArrayList<>();
    while (end - headerIndex - 1 > labels.size() && isMargin(sheet.row(end - 1))) {
      left.add(0, sheet.row(--end).number());
    }
    if (end - headerIndex - 1 != labels.size()) {
      throw new Refusal(TEXTS.get("matrix.notSquare", place, labels.size(), end - headerIndex - 1));
    }
    if (!left.isEmpty()) {
      notes.add(TEXTS.get("left.below", sheet.place(), Lists.plain(left)));
    }
    return IntStream.range(headerIndex + 1, end).mapToObj(sheet::row).toList();
  }

  private static boolean isMargin(Row row) {
    Cell first = row.get(row.firstColumn());
    return Margins.isTotal(first)
        || (Margins.isProse(first) && row.cells().stream().noneMatch(CellReader::isFigure));
  }

  private List<Row> inColumnOrder(List<Row> rows, List<Message> notes) {
    List<String> across = labels.stream().map(MatrixBinder::fold).toList();
    List<String> down = rows.stream().map(row -> fold(row.get(labelColumn))).toList();
    if (labelColumn < 0 || down.equals(across)) {
      return rows;
    }
    if (new HashSet<>(across).size() == across.size() && down.containsAll(across)) {
      return across.stream().map(label -> rows.get(down.indexOf(label))).toList();
    }
    for (int i = 0; i < down.size(); i++) {
      if (down.get(i).isEmpty()
          || (across.contains(down.get(i)) && !across.get(i).equals(down.get(i)))) {
        throw new Refusal(
            TEXTS.get(
                "matrix.order",
                sheet.place(rows.get(i).number()),
                Lists.brief(labels.get(i).shown())));
      }
    }
    notes.add(TEXTS.get("matrix.names", sheet.place()));
    return rows;
  }

  private static String fold(Cell label) {
    return Words.fold(label.shown());
  }
}
