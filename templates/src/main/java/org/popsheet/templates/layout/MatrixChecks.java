package org.popsheet.templates.layout;

import static org.popsheet.templates.layout.Field.helper;

import java.util.List;
import java.util.Map;

/**
 * Counts the stages in use in an input matrix, as {@code [KEY.size]}, names their entries {@code
 * KEY_in_use}, and finds what a paste or a sort may have done to it: entries outside it, and labels
 * that are missing or out of order.
 */
final class MatrixChecks {
  /** A larger square pasted over the matrix reaches the columns next to it. */
  private static final int COLUMNS_WATCHED_BESIDE = 20;

  private final WorkbookBuilder book;
  private final String key;
  private final CellArea all;

  MatrixChecks(WorkbookBuilder book, String key, CellArea all) {
    this.book = book;
    this.key = key;
    this.all = all;
  }

  void write() {
    Map<String, Object> parts =
        Map.of(
            "m", key,
            "k", "([" + key + "_stages.row]+1)",
            "beside", COLUMNS_WATCHED_BESIDE);
    WorkingSheet sheet = book.workingSheet();
    Table stages =
        Table.table(
                key + "_stages",
                all.rows() - 1,
                column("top", "IFERROR(INDEX([${m}.tops:],1,${k})&\"\",\"\")", parts),
                column("side", "IFERROR(INDEX([${m}.sides:],${k})&\"\",\"\")", parts),
                column(
                    "used",
                    "IF(COUNTA(OFFSET([${m}.corner],${k},0,1,${k}+1),"
                        + "OFFSET([${m}.corner],0,${k},${k}+1,1))*(${k}<ROWS(in_${m}))>0,${k},0)",
                    parts),
                column(
                    "unnamed",
                    "IF(AND(${k}<=[${m}.size],OR([${m}_top]=\"\",[${m}_side]=\"\")),1,0)",
                    parts),
                column(
                    "misplaced",
                    "IF([${m}_top]=[${m}_side],0,SUMPRODUCT(--([${m}_top:]=[${m}_side]))"
                        + "+ISNUMBER(INDEX([${m}.tops:],1,${k}))*ISNUMBER([${m}.corner]))",
                    parts))
            .stretchedTo("ROWS(in_" + key + ")-1");
    new TableWriter(sheet.canvas, stages, false).write();
    sheet.canvas.spacerRow();
    // The batch tool asks for the size before it has stretched the table of stages.
    sheet.value(
        key + ".size",
        Placeholders.fill(
            "IF(ROWS(in_${m})-1>ROWS([${m}_used:]),ROWS(in_${m})-1,MAX(1,[${m}_used:]))", parts));
    String square = "INDEX([${m}:],1,1):INDEX([${m}:],[${m}.size],[${m}.size])";
    CellArea nowhere = new CellArea("", 0, 0, 1, 1);
    book.name(key + "_in_use", book.formulas.expand(Placeholders.fill(square, parts), nowhere));
    List.of(
            "OR(COLUMN([${m}.corner])<>1,ROW([${m}.corner])<>ROW(INDEX([${m}:],1,1))-1,"
                + "ROW(INDEX([${m}.tops:],1,1))<>ROW([${m}.corner]),"
                + "COLUMN([${m}.corner])<>COLUMN(INDEX([${m}:],1,1))-1) -> @problem.moved",
            "COUNTA(OFFSET([${m}.corner],0,0,ROWS(in_${m})+1,COLUMNS(in_${m})+${beside}))"
                + ">COUNTA(in_${m}) -> @problem.beyondMatrix{(ROWS(in_${m})-1)}",
            "COLUMNS(in_${m})<>ROWS(in_${m}) -> @problem.notSquare",
            "SUM([${m}_unnamed:])>0 -> @problem.unnamed",
            "SUM([${m}_misplaced:])>0 -> @problem.misplaced")
        .forEach(problem -> book.problems.add(Placeholders.fill(problem, parts)));
  }

  private Field column(String name, String formula, Map<String, Object> parts) {
    return helper(key + "_" + name, Placeholders.fill(formula, parts));
  }
}
