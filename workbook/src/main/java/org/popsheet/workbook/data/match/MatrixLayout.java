package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** Where on a sheet a square table lies, with its stages' names along the top and down the side. */
final class MatrixLayout {
  record Stage(DataCell name, int column) {}

  final DataSheet sheet;
  final int headerIndex;
  private final DataRow header;

  /** The column of the rows' names, or -1 if only the columns have names. */
  final int labelColumn;

  /** 1 where the header starts a column early: R writes no cell above the rows' names. */
  private final int shift;

  private MatrixLayout(DataSheet sheet, int headerIndex) {
    this.sheet = sheet;
    this.headerIndex = headerIndex;
    header = sheet.row(headerIndex);
    DataRow first = sheet.row(headerIndex + 1);
    Set<String> headings =
        header.cells().stream().map(MatrixLayout::fold).collect(Collectors.toSet());
    int left = first.firstColumn();
    boolean named =
        header.get(left).isBlank()
            || !CellReader.isNumberOrDate(first.get(left))
            || fold(first.get(left)).equals(fold(header.get(left + 1)));
    labelColumn =
        IntStream.of(first.columns())
            .filter(
                c ->
                    !CellReader.isNumberOrDate(first.get(c))
                        && headings.contains(fold(first.get(c))))
            .findFirst()
            .orElse(named ? left : -1);
    boolean noCorner = fold(header.get(left)).equals(fold(first.get(left)));
    shift =
        labelColumn == left && sheet.isText() && noCorner && header.width() < first.width() ? 1 : 0;
  }

  /** The header is the first row that reaches as far right as a row of numbers below it. */
  static Optional<MatrixLayout> find(DataSheet sheet) {
    for (int index = 0; index < Math.min(sheet.size() - 1, DataFile.HEADER_SEARCH_ROWS); index++) {
      DataRow row = sheet.row(index);
      DataRow next = sheet.row(index + 1);
      if ((row.cells().size() > 1 || row.firstColumn() > next.firstColumn())
          && row.lastColumn() >= next.lastColumn() - 1
          && next.cells().stream().skip(1).anyMatch(CellReader::isNumberOrDate)) {
        return Optional.of(new MatrixLayout(sheet, index));
      }
    }
    return Optional.empty();
  }

  Message place() {
    return sheet.place(header.number());
  }

  /** Whether the row has something in a column without a heading. */
  boolean hasCellWithoutHeading(DataRow row) {
    return IntStream.of(row.columns())
        .anyMatch(c -> c != labelColumn && header.get(c - shift).isBlank());
  }

  /** The columns, but for totals and remarks. */
  List<Stage> stages(List<Message> notes) {
    if (CellReader.isNumberOrDate(
        header.get(labelColumn < 0 ? header.firstColumn() : labelColumn))) {
      throw Refusal.of(TEXTS, "matrix.unlabelled", place());
    }
    List<DataRow> rows =
        IntStream.range(headerIndex + 1, sheet.size())
            .limit(Limits.MATRIX_STAGES)
            .mapToObj(sheet::row)
            .toList();
    List<Stage> stages = new ArrayList<>();
    List<String> omitted = new ArrayList<>();
    for (int column : header.columns()) {
      Stage stage = new Stage(header.get(column), column + shift);
      if (stage.column() == labelColumn) {
        continue;
      }
      if (isTotalOrRemarkColumn(stage, rows)) {
        omitted.add(stage.name().shown());
      } else {
        stages.add(stage);
      }
    }
    if (stages.size() > Limits.MATRIX_STAGES) {
      throw Refusal.of(TEXTS, "limit.matrix", place(), stages.size(), Limits.MATRIX_STAGES);
    }
    if (!omitted.isEmpty()) {
      notes.add(TEXTS.get("left.columns", sheet.place(), MessageLists.quoted(omitted)));
    }
    return stages;
  }

  /** Any other column of numbers is a stage, so that a missing row does not go unnoticed. */
  private boolean isTotalOrRemarkColumn(Stage stage, List<DataRow> rows) {
    String name = fold(stage.name());
    List<DataCell> cells =
        rows.stream().map(row -> row.get(stage.column())).filter(c -> !c.isBlank()).toList();
    return NonDataRows.isTotal(stage.name())
        || (!cells.isEmpty()
            && cells.stream().noneMatch(CellReader::isNumberOrDate)
            && rows.stream().noneMatch(row -> fold(row.get(labelColumn)).equals(name)));
  }

  /** The stages' rows, in the order of their columns. */
  List<DataRow> rows(List<Stage> stages, List<Message> notes) {
    int end = sheet.size();
    List<Integer> omitted = new ArrayList<>();
    while (end - headerIndex - 1 > stages.size() && isTotalOrRemark(sheet.row(end - 1))) {
      omitted.add(sheet.row(--end).number());
    }
    if (end - headerIndex - 1 != stages.size() || stages.isEmpty()) {
      throw Refusal.of(TEXTS, "matrix.notSquare", place(), stages.size(), end - headerIndex - 1);
    }
    if (!omitted.isEmpty()) {
      notes.add(
          TEXTS.get(
              "left.below", sheet.place(), MessageLists.plain(omitted.stream().sorted().toList())));
    }
    List<DataRow> rows = IntStream.range(headerIndex + 1, end).mapToObj(sheet::row).toList();
    return labelColumn < 0 ? rows : inColumnOrder(rows, stages, notes);
  }

  private static boolean isTotalOrRemark(DataRow row) {
    DataCell first = row.get(row.firstColumn());
    return NonDataRows.isTotal(first)
        || (NonDataRows.isProse(first)
            && row.cells().stream().noneMatch(CellReader::isNumberOrDate));
  }

  private List<DataRow> inColumnOrder(List<DataRow> rows, List<Stage> stages, List<Message> notes) {
    List<String> columnLabels = stages.stream().map(stage -> fold(stage.name())).toList();
    List<String> rowLabels = rows.stream().map(row -> fold(row.get(labelColumn))).toList();
    if (rowLabels.equals(columnLabels)) {
      return rows;
    }
    if (new HashSet<>(columnLabels).size() == columnLabels.size()
        && rowLabels.containsAll(columnLabels)) {
      return columnLabels.stream().map(label -> rows.get(rowLabels.indexOf(label))).toList();
    }
    for (int i = 0; i < rowLabels.size(); i++) {
      if (rowLabels.get(i).isEmpty()
          || (columnLabels.contains(rowLabels.get(i))
              && !columnLabels.get(i).equals(rowLabels.get(i)))) {
        String expected = MessageLists.shortened(stages.get(i).name().shown());
        throw Refusal.of(TEXTS, "matrix.order", sheet.place(rows.get(i).number()), expected);
      }
    }
    notes.add(TEXTS.get("matrix.names", sheet.place()));
    return rows;
  }

  private static String fold(DataCell label) {
    return Words.fold(label.shown());
  }
}
