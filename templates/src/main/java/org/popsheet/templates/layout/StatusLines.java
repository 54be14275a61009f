package org.popsheet.templates.layout;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The lines of a page that change with the data: the interpretation, notes, and the line above a
 * table. Each shows a value of the hidden sheet, so that its own formula stays short.
 *
 * <p>The names {@code used_X} and {@code spare_X} tell the batch tool how to take the unused room
 * out of a ready-made worksheet that is used as a template.
 */
final class StatusLines {
  /** Room for three lines, since the length of a formula's text is not known in advance. */
  private static final float INTERPRETATION_POINTS = 38;

  /** Room for two lines. */
  private static final float TABLE_LINE_POINTS = 23;

  private record TableLine(SheetCanvas page, Table table, CellArea cell) {}

  private final WorkbookBuilder book;
  private final WorkingSheet hidden;
  private final List<TableLine> tableLines = new ArrayList<>();
  private final List<String> leftovers = new ArrayList<>(List.of("\"\""));
  private final Map<SheetCanvas, Integer> printedRows = new HashMap<>();
  private final List<Runnable> lastSteps = new ArrayList<>();

  StatusLines(WorkbookBuilder book) {
    this.book = book;
    this.hidden = book.workingSheet();
  }

  /** What the results mean; or, in red, why they are withheld or cannot be trusted. */
  void interpretation(SheetCanvas page, String formula) {
    CellArea row = page.takeRows(1);
    page.style(row, CellRole.INTERPRETATION, NumberFormat.PLAIN);
    page.ensureRowHeight(row, INTERPRETATION_POINTS);
    book.name("interpretation", row.cell(0, 0));
    hidden.value("reading", FormulaNotation.whenDataOk(formula));
    lastSteps.add(
        () -> {
          hidden.value(
              "interpretation",
              "IF([warning]<>\"\",[warning],IF([reading]=\"\",@read.waiting,[reading]))");
          page.formula(row, "[interpretation]");
        });
    List<String> warnings = new ArrayList<>();
    for (String key : List.of("problem.lead", "problem.addIn")) {
      String start = book.texts.get(key).split("(?<=\\.)", -1)[0];
      warnings.add(
          "LEFT(%s,%d)=%s"
              .formatted(
                  row.referenceFrom(row.sheet(), true, true),
                  start.length(),
                  FormulaNotation.quote(start)));
    }
    page.styleWhen(
        row,
        "OR(" + String.join(",", warnings) + ")",
        book.styles.conditional.textColourOf(CellRole.PROBLEM));
  }

  /** A row of almost no height, which the batch tool opens up for what it assumed of a file. */
  void notesOnReading(SheetCanvas page) {
    CellArea row = page.takeRows(1);
    page.style(row, CellRole.NOTICE, NumberFormat.PLAIN);
    page.sheet.getRow(row.row()).setHeightInPoints(1);
    book.name("note_reading", row.cell(0, 0));
  }

  /** A formula for "", or a sentence on a rate above 1, which may be meant as a percentage. */
  String percentDoubt() {
    String doubt = "\"\"";
    for (Field rate : book.fractions) {
      doubt =
          Placeholders.fill(
              "IF(ABS(N(${in}))>1,${label}&@percent{${in};(100*${in});(${in}/100)},${otherwise})",
              Map.of(
                  "in",
                  "in_" + rate.key,
                  "label",
                  FormulaNotation.quote(book.texts.parts("line." + rate.key).get(0) + ": "),
                  "otherwise",
                  doubt));
    }
    return doubt;
  }

  /** A row that is high enough for the longest text that its formula gives. Gives its cell. */
  CellArea line(SheetCanvas page, String key, CellRole role, String formula) {
    CellArea row = page.takeRows(1);
    page.style(row, role, NumberFormat.PLAIN);
    FormulaNotation.textKeys(formula).stream()
        .map(book.texts::get)
        .max(comparingInt(String::length))
        .ifPresent(longest -> page.fitRowHeight(row, role, longest));
    hidden.value(key, formula);
    page.formula(row, "[" + key + "]");
    return row.cell(0, 0);
  }

  /**
   * Takes the row for what someone who is looking at a table, and not at the results, must know.
   */
  void above(SheetCanvas page, Table table) {
    CellArea row = page.takeRows(1);
    page.style(row, CellRole.NOTICE, NumberFormat.PLAIN);
    page.ensureRowHeight(row, table.holdsData() ? TABLE_LINE_POINTS : 0);
    tableLines.add(new TableLine(page, table, row));
    if (table.holdsData() && book.readyMade) {
      watch(
          table.columns.get(0).key,
          "[" + table.key + ".rows]",
          new LeftoverExample(book).in(table));
    }
  }

  void watch(MatrixBlock matrix) {
    if (book.readyMade) {
      String leftover = new LeftoverExample(book).in(matrix.key, matrix.example);
      watch(matrix.key, "[" + matrix.key + ".size]", leftover);
    }
  }

  private void watch(String input, String rowsInUse, String leftover) {
    book.name("used_" + input, hidden.value("used_" + input, rowsInUse));
    book.formulas.alias("leftover." + input, leftover);
    leftovers.add(spare("leftover_" + input, "IFERROR([leftover.%s],\"\")".formatted(input)));
  }

  void printedUpTo(SheetCanvas page, int rows) {
    printedRows.put(page, rows);
  }

  /** Writes the lines, which can only be done when the charts and the pages are settled. */
  void finish() {
    hidden.value("leftover", String.join("&", leftovers));
    hidden.value(
        "warning",
        "IF([leftover]=\"\",[problem],IF([problem]=\"\",@problem.lead,[problem])&\" \"&[leftover])");
    lastSteps.forEach(Runnable::run);
    tableLines.forEach(this::write);
  }

  private void write(TableLine line) {
    Table table = line.table();
    String rows = "[" + table.key + ".rows]";
    String limits = "\"\"";
    String plotted = book.plotSources.rowsPlotted(table);
    if (!plotted.isEmpty()) {
      limits = "IF(%s>MIN(%s),@limit.charts{MIN(%s)}&\" \",\"\")".formatted(rows, plotted, plotted);
    }
    int printed = printedRows.getOrDefault(line.page(), 0);
    if (printed < line.page().rowsUsed()) {
      int firstRow = book.formulas.areaOf(table.columns.get(0).key + ":").row();
      String unprinted = "%s>%d -> @limit.print{%d}".formatted(rows, printed - firstRow, printed);
      limits += "&" + spare("print_" + table.key, unprinted);
    }
    String key = table.key + ".status";
    String whenOk = "IF(data_ok,%s,\"\")".formatted(limits);
    hidden.value(
        key, table.holdsData() ? "IF([warning]=\"\",%s,[warning])".formatted(limits) : whenOk);
    line.page().formula(line.cell(), "[" + key + "]");
  }

  /** A text that is only true of a workbook with unused room. Gives its symbol. */
  private String spare(String key, String formula) {
    book.name("spare_" + key, hidden.value("spare_" + key, formula));
    return "[spare_" + key + "]";
  }
}
