package org.popsheet.templates.layout;

/** Writes a {@link MatrixBlock} on a sheet, and defines its symbols and names. */
final class MatrixBlockWriter {
  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private final MatrixBlock block;
  private final String key;
  private final boolean shown;
  private final CellArea all;
  private final CellArea body;
  private final CellArea tops;
  private final CellArea sides;

  /** Takes the block's rows. One that is not shown is written without styles. */
  MatrixBlockWriter(SheetCanvas canvas, MatrixBlock block, boolean shown) {
    this.canvas = canvas;
    this.book = canvas.book;
    this.block = block;
    this.key = block.key;
    this.shown = shown;
    int rows = block.rowsIn(book);
    int columns = block.columnsIn(book);
    this.all = canvas.takeRows(rows + 1).withSize(rows + 1, columns + 1);
    this.body = all.cell(1, 1).withSize(rows, columns);
    this.tops = all.cell(0, 1).withSize(1, columns);
    this.sides = all.cell(1, 0).withSize(rows, 1);
  }

  void write() {
    defineSymbols(book.formulas);
    book.plotSources.add(block);
    canvas.value(all, shown ? book.texts.get("corner." + key) : key);
    if (shown) {
      style();
    }
    if (block.isInput()) {
      writeExample();
      InputDomain.NOT_NEGATIVE.validate(canvas.sheet, body, book.texts);
      book.name("in_" + key, all);
      new MatrixChecks(book, key, all).write();
    } else {
      writeFormulas();
    }
    if (!block.rowCountFormula.isEmpty()) {
      book.name("rows_" + key + "_down", sides.withSize(body.rows(), all.columns()));
      defineSize("_down", block.rowCountFormula, "ROWS");
    }
    if (!block.columnCountFormula.isEmpty()) {
      book.name("cols_" + key + "_across", tops.withSize(all.rows(), body.columns()));
      defineSize("_across", block.columnCountFormula, "COLUMNS");
    }
    if (block.givesAnswersAway) {
      book.name("hide_" + key, body);
    }
    if (block.askedRows > 0) {
      int rows = block.askedRows == block.rows ? body.rows() : block.askedRows;
      book.name("ask_" + key, body.cell(block.askedFrom, 0).withSize(rows, body.columns()));
    }
  }

  private void defineSize(String suffix, String formula, String counter) {
    book.workingSheet().size(key + suffix, formula);
    if (shown) {
      book.problems.requireRoom(key + suffix, "%s([%s:])".formatted(counter, key));
    }
  }

  private void style() {
    NumberStyler labels = new NumberStyler(canvas, CellRole.NAME, NumberFormat.PLAIN);
    labels.style(all.cell(0, 0));
    labels.styleWithRoom(
        tops, tops.withSize(1, block.columns), tops.relativeReference() + "<>\"\"");
    labels.styleWithRoom(
        sides, sides.withSize(block.rows, 1), sides.relativeReference() + "<>\"\"");
    new NumberStyler(canvas, block.isInput() ? CellRole.INPUT : CellRole.BODY, block.format)
        .styleWithRoom(
            body,
            body.withSize(block.rows, block.columns),
            "AND(%s<>\"\",%s<>\"\")"
                .formatted(
                    sides.referenceFrom(all.sheet(), false, true),
                    tops.referenceFrom(all.sheet(), true, false)));
  }

  private void defineSymbols(FormulaNotation formulas) {
    String corner = all.cell(0, 0).referenceFrom(all.sheet());
    formulas.define(key + ".corner", all.cell(0, 0));
    formulas.define(key + ":", body);
    formulas.define(key + ".tops:", tops);
    formulas.define(key + ".sides:", sides);
    formulas.define(key + ".i", cell -> "(ROW()-ROW(" + corner + "))");
    formulas.define(key + ".j", cell -> "(COLUMN()-COLUMN(" + corner + "))");
    formulas.define(
        key + ".side",
        cell -> all.cell(cell.row() - all.row(), 0).referenceFrom(cell.sheet(), false, true));
    formulas.define(
        key + ".top", cell -> all.cell(0, cell.column()).referenceFrom(cell.sheet(), true, false));
    formulas.define(
        key + ".above:",
        cell ->
            tops.cell(cell.row() - all.row() - 1, 0).withSize(1, body.columns()).rowReference());
    formulas.define(key + "-", cell -> cell.cell(-1, 0).relativeReference());
    book.blockBodies.add(body);
    formulas.define(key, cell -> atSamePlaceAs(cell).referenceFrom(cell.sheet(), false, false));
    formulas.define(
        key + ".row:",
        cell ->
            body.cell(atSamePlaceAs(cell).row() - body.row(), 0)
                .withSize(1, body.columns())
                .rowReference());
    formulas.define(
        key + ".column:",
        cell ->
            body.cell(0, atSamePlaceAs(cell).column() - body.column())
                .withSize(body.rows(), 1)
                .columnReference());
    for (int j = 0; j < body.columns(); j++) {
      formulas.define(key + "." + j + ":", body.cell(0, j).withSize(body.rows(), 1));
    }
  }

  /** This block's cell in the row and column that a cell has in its own block. */
  private CellArea atSamePlaceAs(CellArea cell) {
    CellArea own =
        book.blockBodies.stream()
            .filter(
                other ->
                    other.sheet().equals(cell.sheet())
                        && other.range().isInRange(cell.row(), cell.column()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(cell + " is in no block"));
    return body.cell(cell.row() - own.row(), cell.column() - own.column());
  }

  private void writeFormulas() {
    boolean down = shown && !block.rowCountFormula.isEmpty();
    boolean across = shown && !block.columnCountFormula.isEmpty();
    String top = when(across, "[KEY.j]<=[size_KEY_across]", block.columnLabelFormula);
    String side = when(down, "[KEY.i]<=[size_KEY_down]", block.rowLabelFormula);
    for (int i = 0; i < all.rows(); i++) {
      String own =
          i == 1 && !block.firstRowFormula.isEmpty() ? block.firstRowFormula : block.formula;
      // A cell that needs a number above it is empty wherever the first row is.
      boolean followsAbove =
          FormulaNotation.conditions(own).stream().anyMatch(c -> c.contains("[" + key + "-]"));
      String cell =
          when(down, "[KEY.side]<>\"\"", when(across && !followsAbove, "[KEY.top]<>\"\"", own));
      for (int j = i == 0 ? 1 : 0; j < all.columns(); j++) {
        canvas.formula(all.cell(i, j), i == 0 ? top : j == 0 ? side : cell);
      }
    }
  }

  /** Empties the unused part of a block that has room to spare. */
  private String when(boolean needed, String condition, String formula) {
    return needed ? FormulaNotation.withCondition(condition.replace("KEY", key), formula) : formula;
  }

  private void writeExample() {
    for (int i = 0; i < block.rows; i++) {
      String label = book.texts.get("stage." + (i + 1));
      canvas.value(tops.cell(0, i), label);
      canvas.value(sides.cell(i, 0), label);
      for (int j = 0; j < block.columns; j++) {
        canvas.value(body.cell(i, j), block.example.get(i).get(j));
      }
    }
  }
}
