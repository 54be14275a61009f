package org.popsheet.templates.layout;

import static org.apache.poi.ss.usermodel.HorizontalAlignment.CENTER;
import static org.apache.poi.ss.usermodel.HorizontalAlignment.LEFT;
import static org.apache.poi.ss.usermodel.HorizontalAlignment.RIGHT;

import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** The part that a cell plays on the page. Colours are RGB in hexadecimal; "" is no fill. */
enum CellRole {
  TITLE(18, true, "1F3A5F", "", LEFT),
  STUDENT(11, true, "000000", "", RIGHT),
  HEADING(11, true, "1F3A5F", "", LEFT),
  EQUATION(12, false, "000000", "F3F5F7", CENTER),
  TEXT(10, false, "000000", "", LEFT),
  NOTE(9, false, "505050", "", LEFT),
  UNIT(8, false, "505050", "", LEFT),
  INTERPRETATION(10, true, "1F3A5F", "F3F5F7", LEFT),
  NOTICE(9, true, "B03000", "", LEFT),
  REPLY(10, false, "000000", "", LEFT),
  PROBLEM(10, true, "B03000", "", LEFT),
  HEADER(9, true, "FFFFFF", "1F3A5F", CENTER),
  NAME(9, true, "FFFFFF", "1F3A5F", CENTER),
  INPUT(10, false, "0030A0", "FFF4C2", RIGHT),
  RESULT(10, true, "000000", "E3F1E1", RIGHT),
  BODY(10, false, "000000", "", RIGHT),
  TOTAL(10, true, "000000", "E9ECEF", RIGHT);

  final int fontPoints;
  final boolean bold;
  final String textColour;
  final String fill;
  final HorizontalAlignment alignment;

  CellRole(
      int fontPoints, boolean bold, String textColour, String fill, HorizontalAlignment alignment) {
    this.fontPoints = fontPoints;
    this.bold = bold;
    this.textColour = textColour;
    this.fill = fill;
    this.alignment = alignment;
  }

  boolean isIndented() {
    return this == UNIT || this == INTERPRETATION || this == PROBLEM;
  }

  /** Whether the cell holds a value of unknown length, which shrinks to fit its box. */
  boolean isValue() {
    return alignment == RIGHT || this == NAME;
  }

  /** The darker box tells an input from the rest when the page is printed in grey. */
  String boxColour() {
    return this == INPUT ? "806000" : "C5CBD3";
  }

  boolean isBoxed() {
    return this == HEADER || this == REPLY || (isValue() && this != STUDENT);
  }
}
