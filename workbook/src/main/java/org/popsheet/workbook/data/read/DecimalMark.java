package org.popsheet.workbook.data.read;

/** What stands before a number's decimals. The other mark may group its thousands. */
public enum DecimalMark {
  POINT,
  COMMA;

  public char symbol() {
    return this == POINT ? '.' : ',';
  }

  DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }
}
