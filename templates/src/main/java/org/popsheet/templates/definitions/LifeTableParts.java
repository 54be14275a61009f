package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASH_DOT;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Chart;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Worksheet;

/**
 * What the two worksheets with a life table share. The table has a column of ages, and the columns
 * {@code l}, {@code lb} and {@code lbx}.
 */
final class LifeTableParts {
  static final String INTERPRETATION =
      "IF(SUM([impossible:])>0,@read.impossible,IF(ISNUMBER(out_R0),IF(out_R0=0,@read.barren,"
          + "IF(ABS(out_R0-1)<1E-9,@read.steady,IF(out_R0>1,@read.grows,@read.declines))"
          + "&IF([solvable]=0,\" \"&@read.noRate,\"\")),\"\"))";

  private static final int STEPS = 17;

  private LifeTableParts() {}

  /** The terms of the Euler-Lotka sum, in logarithms because e^(−rx) alone can overflow. */
  static Field discounted(String age) {
    String term = "IF([lb]>0,EXP(LN([lb])-out_r_euler*[%s]),0)".formatted(age);
    return computed("discounted", RATE, "[lb],out_r_euler -> " + term).total();
  }

  /** A hidden column that is 1 where a student's answer could not be part of a life table. */
  static Field impossible() {
    return helper(
        "impossible",
        "[l] -> IF(OR([l]<0,[l]>IF(ISNUMBER([l-]),[l-],1),N([lb])<0,AND([ages.row]=0,[l]=0)),1,0)");
  }

  /**
   * The survivorship curve beside the three types, which start where it does and fall to a
   * hundredth, or to its lowest point, by the last age. Also defines {@code [solvable]}: 1 if an
   * exact r exists, else 0.
   */
  static Chart survivorship(Worksheet sheet, String age) {
    String youngest = "[" + age + "^]";
    sheet.value(
        "solvable",
        "[l:] -> [lb:] -> SUM([impossible:])=0 -> "
            + "IF(AND(SUMPRODUCT([lb:],[%s:])>0,OR(%s>0,[lb^]<1)),1,0)".formatted(age, youngest));
    sheet.value("span", "MAX([%s:])-N(%s)".formatted(age, youngest));
    sheet.value("floor", "MIN(0.01,IFERROR(SMALL([l:],COUNTIF([l:],0)+1),1))");
    sheet.hidden(
        table(
            "types",
            STEPS + 1,
            helper("share", "[types.row]/" + STEPS),
            helper("typeAge", "N(" + youngest + ")+[share]*IF([span]>0,[span],1)"),
            helper("type1", "[floor]^([share]^5)"),
            helper("type2", "[floor]^[share]"),
            helper("type3", "[floor]^(1-(1-[share])^4)")));
    return chart(
            "survivorship",
            DOTTED.of("typeAge", "type1"),
            GUIDE.of("typeAge", "type2"),
            DASH_DOT.of("typeAge", "type3"),
            JOINED.of(age, "l"))
        .logarithmic();
  }
}
