package org.popsheet.system.addin;

import org.apache.poi.ss.util.CellRangeAddress;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Document;

/** Hands out unused cells of a document's first sheet, from the top down. */
final class CaseLayout {
  private final Document document;
  private int nextRow;

  CaseLayout(Document document) {
    this.document = document;
  }

  String reserve(int rows, int columns) {
    nextRow += rows;
    return new CellRangeAddress(nextRow - rows, nextRow - 1, 0, columns - 1).formatAsString();
  }

  private String reserve(Value size) {
    return reserve(CellValues.grid(size).rows(), CellValues.grid(size).columns());
  }

  /** Puts a value in cells, and returns their address. */
  String put(Value value) {
    String place = reserve(value);
    document.set(place, value);
    return place;
  }

  /** Enters an array formula over as many cells as a value has, and returns their address. */
  String compute(String formula, Value size) {
    String place = reserve(size);
    document.arrayFormula(place, formula);
    return place;
  }
}
