package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DIAMOND;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTS;
import static org.popsheet.templates.layout.ChartSeries.Style.FAINT;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** The logistic curve from both sides of K, over its direction field. */
final class LogisticGrowthWorksheet {
  /** The lowest r·t accepted, which keeps e^(−rt) well within a spreadsheet's numbers. */
  private static final int MIN_EXPONENT = -600;

  private static final int FIELD_COLUMNS = 12;
  private static final int FIELD_ROWS = 10;

  /** Half a stroke's length, as a share of the chart's width. */
  private static final double HALF_STROKE = 0.02;

  /** The plot's height over its width, so that all strokes look equally long. */
  private static final double ASPECT = 0.6;

  private LogisticGrowthWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            TimeCourseParts.startingSize(100),
            input("r", NUMBER, 0.08).headers("rate;taxa").usuallyAFraction(),
            TimeCourseParts.capacity(1000),
            TimeCourseParts.endTime(100),
            input("target", NOT_NEGATIVE, 900).headers("alvo;meta")),
        panel(
            "results",
            result("N_end", SIZE, size("in_t_end", "in_N0")).ask(),
            result(
                    "time_to_target",
                    TIME,
                    "IFERROR(pop.LOGISTICTIME(in_target,in_N0,in_r,in_K),\"\")")
                .ask(),
            result("max_rate", TIME, "in_r>=0 -> pop.LOGISTICRATE(in_K/2,in_r,in_K)").ask(),
            computed("unused_at_end", PERCENT, "out_N_end -> pop.UNUSEDCAPACITY(out_N_end,in_K)")));
    sheet.interpretation(
        "out_N_end -> IF(in_N0=0,@read.empty,IF(OR(in_r=0,in_N0=in_K),@read.level,"
            + "IF(in_r<0,IF(in_N0<in_K,@read.down,@read.runaway),"
            + "IF(in_N0<in_K,@read.up,@read.above))))"
            + "&IF(ISTEXT(out_time_to_target),\" \"&@read.never,\"\")");
    sheet.charts(
        21,
        chart(
                "size",
                FAINT.of("field"),
                GUIDE.of("capacity"),
                SOLID.of("time", "own"),
                DASHED.of("time", "other"),
                DOTS.of("t", "N"))
            .fromZero()
            .wide(),
        chart("rate", SOLID.of("size", "parabola"), DOTS.of("N", "rate"), DIAMOND.of("peak")));
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TimeCourseParts.times(),
            computed("N", SIZE, size("[t]", "in_N0")).ask(),
            computed("unused", RATE, "[N] -> pop.UNUSEDCAPACITY([N],in_K)").ask(),
            computed("per_head", RATE, "[unused] -> in_r*[unused]"),
            computed("rate", TIME, "[N],[unused] -> in_r*[N]*[unused]").ask(),
            computed("fullness", PERCENT, "[N] -> [N]/in_K"),
            computed("beside", SIZE, size("[t]", "[start]")),
            computed("unlimited", SIZE, "IFERROR(pop.EXPONENTIAL([t],in_N0,in_r),\"\")")));
    sheet.questions();

    sheet.check(
        "r",
        "in_N0,in_r,in_K,in_t_end -> AND(in_r<0,in_K>0) -> IF(in_r*in_t_end<"
            + MIN_EXPONENT
            + ",@problem.huge,"
            + "IF(in_N0>in_K,IF(in_r*in_t_end<=LN(1-in_K/in_N0),@explodes,\"\"),\"\"))");
    sheet.value("start", "data_ok -> in_K*IF(in_r<0,0.9,IF(in_N0>in_K,0.1,1.5))");
    sheet.value("top", "IF(data_ok,MAX(1.5*in_K,in_N0,[N:]),1)");
    sheet.value("end", "IF(data_ok,in_t_end,1)");
    sheet.points("capacity", "0", "N(in_K)", "[end]", "N(in_K)");
    sheet.points("peak", "N(in_K)/2", "out_max_rate -> out_max_rate");
    sheet.points("field", directionField());
    sheet.hidden(TimeCourseParts.fromBothStarts(LogisticGrowthWorksheet::size));
    sheet.hidden(
        TimeCourseParts.smooth(
            "size",
            "0",
            "MAX(1.1*in_K,in_N0)",
            TimeCourseParts.curve(
                    "parabola",
                    "OR(ISNUMBER(out_max_rate),in_r<0) -> pop.LOGISTICRATE([size],in_r,in_K)")
                .hideFromStudents()));
    sheet.hidden(strokes());
    sheet
        .draws()
        .value("K", "100*RANDBETWEEN(4,30)")
        .value("N0", "ROUND([~K]*RANDBETWEEN(4,12)/100,0)")
        .value("t_end", "10*RANDBETWEEN(2,8)")
        .value("r", "ROUND(RANDBETWEEN(42,54)/10/[~t_end],3)")
        .value("target", "ROUND([~K]*RANDBETWEEN(60,80)/100,-1)");
  }

  private static String size(String time, String start) {
    return "pop.LOGISTIC(%s,%s,in_r,in_K)".formatted(time, start);
  }

  /**
   * The slope depends on N alone, so each row of the field has one stroke: half its run and rise.
   */
  private static Table strokes() {
    return table(
        "strokes",
        FIELD_ROWS,
        helper("level", "[top]*([strokes.row]+0.5)/" + FIELD_ROWS),
        helper("slope", "IF(data_ok,pop.LOGISTICRATE([level],in_r,in_K)*[end]/[top],0)"),
        helper("run", "%s*[end]/SQRT(1+(%s*[slope])^2)".formatted(HALF_STROKE, ASPECT)),
        helper("rise", "[run]*[slope]*[top]/[end]"));
  }

  private static String[] directionField() {
    List<String> pairs = new ArrayList<>();
    for (int row = 1; row <= FIELD_ROWS; row++) {
      for (int column = 0; column < FIELD_COLUMNS; column++) {
        for (String sign : List.of("-", "+")) {
          pairs.add(
              Placeholders.fill(
                  "[end]*${column}.5/${columns}${sign}INDEX([run:],${row})",
                  Map.of("column", column, "columns", FIELD_COLUMNS, "sign", sign, "row", row)));
          pairs.add(
              Placeholders.fill(
                  "INDEX([level:],${row})${sign}INDEX([rise:],${row})",
                  Map.of("row", row, "sign", sign)));
        }
        pairs.addAll(List.of("", ""));
      }
    }
    return pairs.toArray(String[]::new);
  }
}
