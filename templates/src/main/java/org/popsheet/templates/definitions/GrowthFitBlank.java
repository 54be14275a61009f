package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.InputDomain.LABEL;

import java.util.Collections;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Worksheet;

/**
 * The blank of {@code growth-fit}: what an instrument reads with nothing growing. It is given on
 * every row, or once for all, as a number or as "min". The curves are fitted to {@code [net]}.
 */
final class GrowthFitBlank {
  /** How far below 0 the fits take a reading for noise, as a share of the largest. */
  private static final double NOISE = 0.05;

  private GrowthFitBlank() {}

  /** The notice that a blank was subtracted, and the values that the columns read. */
  static void write(Worksheet sheet) {
    sheet.notice(
        "blank",
        "[blanks]>0 -> IF(MIN([subtracted:])=MAX([subtracted:]),"
            + "@blank.one{MAX([subtracted:])},@blank.each)");
    sheet.value("words", "COUNTIF(in_blank,\"m?n*\")");
    sheet.value("blanks", "COUNT(in_blank)+[words]");

    sheet.value("onlyBlank", "IF([words]>0,MIN(in_count),SUM(in_blank))");
    sheet.value("decimals", "12-INT(LOG10(MAX(in_count,1E-200)))");
    sheet.value("noiseFloor", "-" + NOISE + "*MAX(0,[net:])");
    sheet.value("lowestRow", "IFERROR(MATCH(MIN([net:]),[net:],0)-1,-1)");
  }

  static Field input(int rows) {
    return Field.input("blank", LABEL, Collections.nCopies(rows, "").toArray())
        .headers("branco;background;blk")
        .rules("optional any settable averaged");
  }

  static Field netCounts() {
    // Rounded, or 0.099 - 0.09 would show as 0.00900000000000001.
    return axis(
        "net", "[count] -> IF([subtracted]=0,[count],ROUND([count]-[subtracted],[decimals]))");
  }

  /** With the lowest count in a cell of its own, Calc 25.2 sees a circle here on recalculating. */
  static Field subtracted() {
    return helper(
        "subtracted",
        "[count] -> IF(ISNUMBER([blank]),[blank],IF([blank]=\"\",[onlyBlank],MIN(in_count)))");
  }

  static Field checkBlank() {
    return check(
        "blank",
        "NOT(ISNUMBER([blank])) -> IF([blank]=\"\",IF(AND([blanks]>1,ISNUMBER([count])),@blank.missing,\"\"),"
            + "IF(ISNUMBER(FIND(\";\"&LOWER([blank])&\";\",\";min;mín;minimum;mínimo;\")),\"\",@blank.text{[blank]}))");
  }

  /** Only the lowest reading is reported, since a dead well has dozens. */
  static Field checkNetCount() {
    return check(
        "count",
        "[net] -> AND([counts.row]=[lowestRow],[net]<[noiseFloor]) -> @belowZero{ROUND([net],9)}");
  }
}
