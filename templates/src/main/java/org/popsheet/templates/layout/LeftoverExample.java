package org.popsheet.templates.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Points out what is left of a ready-made worksheet's example once other data has been pasted over
 * part of it. A copy of the example on the hidden sheet is compared with the inputs, cell by cell.
 */
final class LeftoverExample {
  /** Fewer changes, with the first row as it was, are an experiment with the example. */
  private static final int MIN_PASTED_CELLS = 4;

  /** Likewise for rows that are typed under the whole example. */
  private static final int MIN_ADDED_ROWS = 5;

  private final WorkbookBuilder book;
  private final SheetCanvas canvas;

  LeftoverExample(WorkbookBuilder book) {
    this.book = book;
    this.canvas = book.workingSheet().canvas;
  }

  /** A formula for "", or a sentence on the rows or the whole column that were not replaced. */
  String in(Table table) {
    List<Field> inputs = table.inputs();
    int width = inputs.size();
    canvas.value(canvas.takeRows(1), table.key + ".example");
    CellArea copy = canvas.takeRows(table.rows);
    CellArea changed = copy.cell(0, width).withSize(table.rows, width);
    CellArea changedRows = copy.cell(0, 2 * width).withSize(table.rows, 1);
    for (int i = 0; i < table.rows; i++) {
      for (int j = 0; j < width; j++) {
        canvas.value(copy.cell(i, j), inputs.get(j).example.get(i));
        String input = "INDEX(in_%s,%d)".formatted(inputs.get(j).key, i + 1);
        canvas.formula(changed.cell(i, j), differs(input, copy.cell(i, j)));
      }
      canvas.formula(
          changedRows.cell(i, 0),
          "SUM(%s)>0 -> %d".formatted(changed.cell(i, 0).withSize(1, width).reference(), i + 1));
    }
    Map<String, Object> parts =
        Map.of(
            "last",
            "MAX(" + changedRows.reference() + ")",
            "rows",
            table.rows,
            "inUse",
            "[" + table.key + ".rows]",
            "changedRows",
            changedRows.reference(),
            "changed",
            changed.reference(),
            "pasted",
            MIN_PASTED_CELLS,
            "added",
            MIN_ADDED_ROWS,
            "top",
            "ROW([" + inputs.get(0).key + "^])",
            "columnLeft",
            columnLeft(table, changed));
    return Placeholders.fill(
        "IF(AND(${last}>1,${last}<${rows},${inUse}<=${rows},2*COUNT(${changedRows})>${last},"
            + "OR(MIN(${changedRows})=1,SUM(${changed})>=${pasted})),"
            + "@leftover.rows{(${top}+${last});(${top}+${rows}-1)},"
            + "IF(${last}>0,${columnLeft},"
            + "IF(${inUse}>=${rows}+${added},@leftover.above{${top};(${top}+${rows}-1)},\"\")))",
        parts);
  }

  /** A formula for "", or a sentence on a column that stayed while its neighbour was replaced. */
  private String columnLeft(Table table, CellArea changed) {
    List<Field> inputs = table.inputs();
    String formula = "\"\"";
    for (int j = inputs.size() - 1; j >= 0 && inputs.size() > 1; j--) {
      Field column = inputs.get(j);
      if (j == 0 ? isIrregular(column.example) : !column.example.stream().allMatch(""::equals)) {
        formula =
            Placeholders.fill(
                "IF(AND(SUM(${own})=0,OR(2*SUM(${other})>${rows},[${key}.rows]>${rows}+1),"
                    + "COUNTA(in_${input})<=${rows}),@leftover.column{${heading}},${otherwise})",
                Map.of(
                    "own",
                    changed.cell(0, j).withSize(table.rows, 1).reference(),
                    "other",
                    changed.cell(0, j == 0 ? 1 : 0).withSize(table.rows, 1).reference(),
                    "rows",
                    table.rows,
                    "key",
                    table.key,
                    "input",
                    column.key,
                    "heading",
                    FormulaNotation.quote(book.texts.heading(column)),
                    "otherwise",
                    formula));
      }
    }
    return formula;
  }

  /** Ages or years that simply count up may well be the reader's too, as may labels. */
  private static boolean isIrregular(List<Object> example) {
    return example.stream().allMatch(Number.class::isInstance)
        && IntStream.range(1, example.size())
            .anyMatch(
                i ->
                    ((Number) example.get(i)).doubleValue()
                        != ((Number) example.get(i - 1)).doubleValue() + 1);
  }

  /** Likewise for a matrix, whose last row is left when a smaller one is pasted over it. */
  String in(String key, List<List<Number>> example) {
    int size = example.size();
    canvas.value(canvas.takeRows(1), key + ".example");
    CellArea copy = canvas.takeRows(size);
    CellArea changed = copy.cell(0, size).withSize(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        canvas.value(copy.cell(i, j), example.get(i).get(j));
        String input = "INDEX([%s:],%d,%d)".formatted(key, i + 1, j + 1);
        canvas.formula(changed.cell(i, j), differs(input, copy.cell(i, j)));
      }
    }
    return Placeholders.fill(
        "AND([${key}.size]=${size},SUM(${lastRow},${lastColumn})=0,"
            + "OR(SUM(${changed})>=${pasted},INDEX([${key}.tops:],1,1)<>@stage.1)) -> "
            + "@leftover.stage{INDEX([${key}.tops:],1,${size})}",
        Map.of(
            "key",
            key,
            "size",
            size,
            "lastRow",
            changed.cell(size - 1, 0).withSize(1, size).reference(),
            "lastColumn",
            changed.cell(0, size - 1).withSize(size, 1).reference(),
            "changed",
            changed.reference(),
            "pasted",
            MIN_PASTED_CELLS - 1));
  }

  private static String differs(String input, CellArea copy) {
    return "IFERROR(IF(%s&\"\"=%s&\"\",0,1),1)".formatted(input, copy.reference());
  }
}
