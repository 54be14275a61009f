package org.popsheet.workbook.spreadsheet.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.TableStyleInfo;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * POI turns {@code Table[column]} into plain cells as it parses. This table has a header in row 0,
 * data in rows 1 to 3 and totals in row 4, so the cells that POI picks tell what was written.
 */
final class PlaceholderTable implements Table {
  /** No real sheet has brackets in its name. */
  static final String SHEET = "[table]";

  static final int THIS_ROW = 2;
  private static final int TOTALS = 4;

  private final String name;
  private final List<String> columns = new ArrayList<>();

  PlaceholderTable(String name) {
    this.name = name;
  }

  Expr read(AreaReference picked) {
    int top = picked.getFirstCell().getRow();
    int bottom = picked.getLastCell().getRow();
    List<String> parts =
        switch (top) {
          case 0 ->
              bottom == 0
                  ? List.of("#Headers")
                  : bottom == TOTALS ? List.of("#All") : List.of("#Headers", "#Data");
          case THIS_ROW -> List.of("#This Row");
          case TOTALS -> List.of("#Totals");
          default -> bottom == TOTALS ? List.of("#Data", "#Totals") : List.of();
        };
    return new Expr.TableRef(name, parts, List.copyOf(columns));
  }

  @Override
  public int findColumnIndex(String column) {
    columns.add(column);
    return 0;
  }

  @Override
  public int getStartColIndex() {
    return 0;
  }

  @Override
  public int getEndColIndex() {
    return 0;
  }

  @Override
  public int getStartRowIndex() {
    return 0;
  }

  @Override
  public int getEndRowIndex() {
    return TOTALS;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getSheetName() {
    return SHEET;
  }

  @Override
  public boolean isHasTotalsRow() {
    return true;
  }

  @Override
  public int getTotalsRowCount() {
    return 1;
  }

  @Override
  public int getHeaderRowCount() {
    return 1;
  }

  @Override
  public String getStyleName() {
    return "";
  }

  @Override
  public @Nullable TableStyleInfo getStyle() {
    return null;
  }

  @Override
  public boolean contains(CellReference cell) {
    return false;
  }
}
