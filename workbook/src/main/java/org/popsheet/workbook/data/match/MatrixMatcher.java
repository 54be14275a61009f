package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.MatrixLayout.Stage;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.io.Refusal;

/** Reads a file as one labelled matrix. */
final class MatrixMatcher {
  private MatrixMatcher() {}

  /** The matrix's rows, with the row and the column of labels. */
  static List<List<InputValue>> read(
      DataFile file, List<DataSheet> sheets, ReadOptions options, List<Message> notes) {
    List<MatrixLayout> found =
        sheets.stream().flatMap(sheet -> MatrixLayout.find(sheet).stream()).toList();
    if (found.isEmpty()) {
      throw Refusal.of(TEXTS, "matrix.absent", file.file());
    }
    if (found.size() > 1) {
      throw file.undecided(found.stream().map(layout -> layout.sheet).toList());
    }
    if (sheets.size() > 1) {
      notes.add(file.onlyRead(found.get(0).sheet, sheets));
    }
    return read(found.get(0), options, notes);
  }

  private static List<List<InputValue>> read(
      MatrixLayout layout, ReadOptions options, List<Message> notes) {
    DataSheet sheet = layout.sheet;
    List<Stage> stages = layout.stages(notes);
    List<DataRow> rows = layout.rows(stages, notes);
    Set<Integer> columns = stages.stream().map(Stage::column).collect(Collectors.toSet());
    NumberAndDateReader textReader =
        new NumberAndDateReader(sheet, layout.headerIndex + 1, columns, options.decimal(), null);
    CellReader reader = new CellReader(textReader, notes::add);
    ProblemCollector problems = new ProblemCollector(sheet.place());
    List<InputValue> labelRow =
        new ArrayList<>(List.of(new InputValue(Value.EMPTY, layout.place())));
    stages.forEach(stage -> labelRow.add(label(stage.name(), layout.place())));
    List<List<InputValue>> matrix = new ArrayList<>(List.of(labelRow));
    for (int i = 0; i < rows.size(); i++) {
      DataRow row = rows.get(i);
      DataCell name = layout.labelColumn < 0 ? stages.get(i).name() : row.get(layout.labelColumn);
      List<InputValue> values = new ArrayList<>(List.of(label(name, sheet.place(row.number()))));
      for (Stage stage : stages) {
        Message place = sheet.place(row.number(), MessageLists.shortened(stage.name().shown()));
        try {
          DataCell cell =
              reader.read(
                  row.get(stage.column()), TemplateInput.Kind.NUMBER, stage.column(), place);
          values.add(
              new InputValue(new Value.Num(cell instanceof DataCell.Num n ? n.value() : 0), place));
        } catch (Refusal refusal) {
          problems.add(refusal);
        }
      }
      if (layout.hasCellWithoutHeading(row)) {
        problems.add(TEXTS.get("matrix.wide", sheet.place(row.number()), stages.size()));
      }
      matrix.add(values);
    }
    problems.refuseIfAny();
    if (rows.stream().anyMatch(row -> columns.stream().anyMatch(c -> row.get(c).isBlank()))) {
      notes.add(TEXTS.get("matrix.blanks", sheet.place()));
    }
    return matrix;
  }

  private static InputValue label(DataCell cell, Message place) {
    return new InputValue(
        CellReader.value(DataCell.of(cell.shown()), TemplateInput.Kind.TEXT, 0), place);
  }
}
