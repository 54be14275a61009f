package org.popsheet.templates.definitions;

import static org.popsheet.templates.definitions.StoredValueFormulas.calledOnce;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.NumberFormat;
import org.popsheet.templates.layout.Worksheet;

/**
 * The second sheet of {@code growth-fit}: intervals, doubling time, lag, and three curves compared
 * by AICc. Without the add-in the intervals, the lag and the Gompertz fit are stored values, and
 * nothing that is live depends on them.
 */
final class GrowthFitIntervals {
  /** The usual reading of a difference in AICc: up to 2 is a tie, and over 10 is decisive. */
  private static final int TIE = 2;

  private static final int DECISIVE = 10;

  /** A sum of squares below this share of the counts' own is rounding, and has no logarithm. */
  private static final String EXACT_FIT = "1E-16";

  private GrowthFitIntervals() {}

  static void write(Worksheet sheet) {
    sheet.sheet("intervals");
    sheet.panels(
        panel(
            "intervals",
            end(sheet, "low", "r", RATE).unit("[per]"),
            end(sheet, "high", "r", RATE).unit("[per]"),
            end(sheet, "low", "K", TIME),
            end(sheet, "high", "K", TIME)),
        panel(
            "timing",
            result("doubling_time", TIME, "out_r -> out_r>0 -> LN(2)/out_r").unit("[duration]"),
            result("lag", TIME, "NOT(no_trend) -> " + calledOnce(sheet, "lag", baranyi("lag")))
                .unit("[duration]"),
            computed(
                    "baranyi_r",
                    RATE,
                    "NOT(no_trend) -> " + calledOnce(sheet, "baranyi_r", baranyi("r")))
                .unit("[per]")));
    sheet.value("duration", "IF(in_unit=\"\",@duration.unknown,@duration.known{in_unit})");
    sheet.value("stale", "ISNA([lag.call])");
    sheet.remark(
        "intervals",
        "IF(OR(no_trend,ISERR(out_K)),@intervals.none,IF(ISNA(out_low_r),@intervals.stale,"
            + "IF(counts_made<4,@intervals.few,"
            + "IF(COUNT(out_low_r,out_high_r,out_low_K,out_high_K)=4,@intervals.closed,@intervals.open))))");
    sheet.remark(
        "lag",
        "IF([stale],@lag.stale,IF(ISNUMBER(out_lag),IF(out_lag>0,@lag.some,@lag.zero),"
            + "IF(MIN([net:])>0,@lag.none,[noLogarithm])))");
    sheet.value("noLogarithm", "IF([words]>0,@lag.lowestIsZero,@lag.noLogarithm)");
    // The remark's reason again, for the batch tool to print.
    sheet.named(
        "notice_lag",
        "data_ok -> IF(MIN([net:])>0,IF(AND(ISNUMBER(out_K),ISERR([lag.call])),@lag.none,\"\"),[noLogarithm])");
    compareCurves(sheet);
  }

  private static String baranyi(String output) {
    return "pop.BARANYIFIT(in_time,[net:],\"" + output + "\")";
  }

  private static Field end(Worksheet sheet, String end, String parameter, NumberFormat format) {
    String key = end + "_" + parameter;
    String call = GrowthFitWorksheet.logistic(end + parameter);
    return result(key, format, GrowthFitWorksheet.ifCurveFits(calledOnce(sheet, key, call)));
  }

  /** The logistic's sum of squares is the first page's, which a student has to work out. */
  private static void compareCurves(Worksheet sheet) {
    sheet.named("counts_made", "COUNT(in_count)");
    sheet.value(
        "gompertz_squares",
        calledOnce(sheet, "gompertz", "pop.GOMPERTZFIT(in_time,[net:],\"RSS\")"));
    sheet.table(
        table(
            "curves",
            3,
            computed(
                "curve",
                PLAIN,
                "CHOOSE([curves.row]+1,@curve.exponential,@curve.logistic,@curve.gompertz)"),
            computed("parameters", PLAIN, "CHOOSE([curves.row]+1,2,3,3)"),
            computed(
                "squares",
                SIZE,
                "CHOOSE([curves.row]+1,[exponential_squares],[logistic_squares],[gompertz_squares])"),
            computed("aicc", SIZE, "[penalty] -> counts_made*LN([squares]/counts_made)+[penalty]"),
            computed("excess", SIZE, "[aicc] -> [aicc]-MIN([aicc:])"),
            helper(
                "penalty",
                "[squares] -> AND(counts_made>[parameters]+2,[squares]>"
                    + EXACT_FIT
                    + "*SUMSQ([net:])) -> 2*([parameters]+1)*counts_made/(counts_made-[parameters]-2)"),
            // The row breaks a tie, so that the best and the next are two curves.
            helper("order", "[excess] -> [excess]+[curves.row]*1E-9")));
    sheet.value("compared", "COUNT([order:])>1");
    sheet.value("lead", "AND([compared]) -> SMALL([order:],2)");
    sheet.value("best", "AND([compared]) -> INDEX([curve:],MATCH(MIN([order:]),[order:],0))");
    sheet.value("next", "AND([compared]) -> INDEX([curve:],MATCH([lead],[order:],0))");
    sheet.remark(
        "curves",
        "NOT(no_trend) -> IF([compared],IF([lead]>%d,@curves.clear{[best]},".formatted(DECISIVE)
            + "IF([lead]>%d,@curves.better{[best];[next]},".formatted(TIE)
            + "@curves.tied{[best];[next]})),"
            + "IF(ISNA([gompertz_squares]),\"\",IF(AND(ISNUMBER(out_K),[logistic_squares]=\"\"),@read.waiting,@curves.few)))"
            + "&IF(ISNA([gompertz_squares]),\" \"&@curves.stale,\"\")");
  }
}
