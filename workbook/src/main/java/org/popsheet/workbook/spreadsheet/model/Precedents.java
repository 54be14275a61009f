package org.popsheet.workbook.spreadsheet.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;

/**
 * Finds the cells that a formula reads. For {@code rate*A2} they are A2 and the cells of the name
 * rate.
 */
public final class Precedents {
  private final Workbook book;
  private final Sheet sheet;
  private final int row;
  private final int column;
  private final List<SheetArea> found = new ArrayList<>();
  private final Set<String> followed = new HashSet<>();

  private Precedents(Workbook book, Sheet sheet, int row, int column) {
    this.book = book;
    this.sheet = sheet;
    this.row = row;
    this.column = column;
  }

  /** Those that it names, directly or through defined names; not those of OFFSET or INDIRECT. */
  public static List<SheetArea> of(Workbook book, Sheet sheet, int row, int column, Expr tree) {
    Precedents precedents = new Precedents(book, sheet, row, column);
    precedents.visit(tree);
    return precedents.found;
  }

  /** The cells whose formulas read any block that passes a test. */
  public static List<SheetArea> readers(Workbook book, Predicate<SheetArea> read) {
    List<SheetArea> readers = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            Expr tree = cell.tree();
            if (tree != null && of(book, sheet, row, column, tree).stream().anyMatch(read)) {
              readers.add(new SheetArea(sheet.name(), Area.cell(row, column)));
            }
          });
    }
    return readers;
  }

  private void visit(Expr node) {
    if (node instanceof Ref ref) {
      Ref.Sheets sheets = ref.sheets() == null ? Ref.Sheets.of(sheet.name()) : ref.sheets();
      int first = sheets.book() == null ? book.indexOf(sheets.first()) : -1;
      for (int i = first; i >= 0 && i <= book.indexOf(sheets.last()); i++) {
        found.add(new SheetArea(book.sheets().get(i).name(), ref.area(row, column)));
      }
    } else if (node instanceof Expr.TableRef table) {
      StructuredReferences.resolve(book, table, row).ifPresent(found::add);
    } else if (node instanceof Expr.Name name && followed.add(name.toString())) {
      book.name(name.name(), name.sheet() == null ? sheet.name() : name.sheet())
          .ifPresent(defined -> visit(defined.tree()));
    }
    node.children().forEach(this::visit);
  }
}
