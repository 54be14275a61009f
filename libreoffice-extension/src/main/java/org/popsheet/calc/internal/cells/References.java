package org.popsheet.calc.internal.cells;

import com.sun.star.sheet.ReferenceFlags;
import com.sun.star.sheet.SingleReference;
import java.util.ArrayList;
import java.util.List;

/** Converts between the references in a formula's tokens and cells. */
public final class References {
  private static final int DELETED =
      ReferenceFlags.COLUMN_DELETED | ReferenceFlags.ROW_DELETED | ReferenceFlags.SHEET_DELETED;

  private References() {}

  /** The cells between two corners, as a formula in a cell means them: a range for each sheet. */
  public static List<CellRange> resolve(
      CellRange from, SingleReference first, SingleReference last) {
    List<CellRange> ranges = new ArrayList<>();
    if (((first.Flags | last.Flags) & DELETED) != 0) {
      return ranges;
    }
    CellRange a = resolve(from, first);
    CellRange b = resolve(from, last);
    int row = Math.min(a.row(), b.row());
    int column = Math.min(a.column(), b.column());
    int rows = Math.abs(a.row() - b.row()) + 1;
    int columns = Math.abs(a.column() - b.column()) + 1;
    // A relative name can point off the sheet.
    for (int sheet = a.sheet(); sheet <= b.sheet() && row >= 0 && column >= 0; sheet++) {
      ranges.add(new CellRange(from.document(), sheet, row, column, rows, columns));
    }
    return ranges;
  }

  private static CellRange resolve(CellRange from, SingleReference to) {
    return new CellRange(
        from.document(),
        has(to, ReferenceFlags.SHEET_RELATIVE) ? from.sheet() + to.RelativeSheet : to.Sheet,
        has(to, ReferenceFlags.ROW_RELATIVE) ? from.row() + to.RelativeRow : to.Row,
        has(to, ReferenceFlags.COLUMN_RELATIVE) ? from.column() + to.RelativeColumn : to.Column,
        1,
        1);
  }

  /** A reference such as A2, which follows when its formula is filled down or across. */
  public static SingleReference relative(CellRange from, CellRange to) {
    SingleReference reference = new SingleReference();
    reference.RelativeRow = to.row() - from.row();
    reference.RelativeColumn = to.column() - from.column();
    reference.Sheet = to.sheet();
    reference.Flags =
        ReferenceFlags.ROW_RELATIVE
            | ReferenceFlags.COLUMN_RELATIVE
            | (to.sheet() == from.sheet()
                ? ReferenceFlags.SHEET_RELATIVE
                : ReferenceFlags.SHEET_3D);
    return reference;
  }

  private static boolean has(SingleReference reference, int flag) {
    return (reference.Flags & flag) != 0;
  }
}
