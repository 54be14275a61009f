package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.Binder.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.MatrixLayout.Stage;
import org.popsheet.workbook.data.read.Book;
import org.popsheet.workbook.data.read.Cell;
import org.popsheet.workbook.data.read.Notation;
import org.popsheet.workbook.data.read.Row;
import org.popsheet.workbook.data.read.Sheet;
import org.popsheet.workbook.io.Refusal;

/** Reads a file as one labelled matrix. */
final class MatrixBinder {
  private MatrixBinder() {}

  /** The matrix's rows, with the row and the column of labels. */
  static List<List<Datum>> read(
      Book book, List<Sheet> sheets, Choices choices, List<Message> notes) {
    List<MatrixLayout> found =
        sheets.stream().flatMap(sheet -> MatrixLayout.find(sheet).stream()).toList();
    if (found.isEmpty()) {
      throw new Refusal(TEXTS.get("matrix.absent", book.file()));
    }
    if (found.size() > 1) {
      throw book.undecided(found.stream().map(layout -> layout.sheet).toList());
    }
    if (sheets.size() > 1) {
      notes.add(book.onlyRead(found.get(0).sheet, sheets));
    }
    return read(found.get(0), choices, notes);
  }

  private static List<List<Datum>> read(MatrixLayout layout, Choices choices, List<Message> notes) {
    Sheet sheet = layout.sheet;
    List<Stage> stages = layout.stages(notes);
    List<Row> rows = layout.rows(stages, notes);
    Set<Integer> columns = stages.stream().map(Stage::column).collect(Collectors.toSet());
    Notation notation =
        new Notation(sheet, layout.headerIndex + 1, columns, choices.decimal(), null);
    CellReader reader = new CellReader(notation, notes::add);
    Problems problems = new Problems(sheet.place());
    List<Datum> top = new ArrayList<>(List.of(new Datum(Value.EMPTY, layout.place())));
    stages.forEach(stage -> top.add(label(stage.name(), layout.place())));
    List<List<Datum>> matrix = new ArrayList<>(List.of(top));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Cell name = layout.labelColumn < 0 ? stages.get(i).name() : row.get(layout.labelColumn);
      List<Datum> line = new ArrayList<>(List.of(label(name, sheet.place(row.number()))));
      for (Stage stage : stages) {
        Message place = sheet.place(row.number(), Lists.brief(stage.name().shown()));
        try {
          Cell cell = reader.read(row.get(stage.column()), Slot.Kind.NUMBER, stage.column(), place);
          line.add(new Datum(new Value.Num(cell instanceof Cell.Num n ? n.value() : 0), place));
        } catch (Refusal refusal) {
          problems.add(refusal);
        }
      }
      if (layout.overruns(row)) {
        problems.add(TEXTS.get("matrix.wide", sheet.place(row.number()), stages.size()));
      }
      matrix.add(line);
    }
    problems.refuseIfAny();
    if (rows.stream().anyMatch(row -> columns.stream().anyMatch(c -> row.get(c).isBlank()))) {
      notes.add(TEXTS.get("matrix.blanks", sheet.place()));
    }
    return matrix;
  }

  private static Datum label(Cell cell, Message place) {
    return new Datum(CellReader.value(Cell.of(cell.shown()), Slot.Kind.TEXT, 0), place);
  }
}
