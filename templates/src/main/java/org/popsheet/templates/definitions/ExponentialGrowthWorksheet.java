package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DATA;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Worksheet;

/** Growth without limit, continuous and in steps, with a steady removal. */
final class ExponentialGrowthWorksheet {
  /** e^690 is about 1E+300, a little under a spreadsheet's largest number. */
  private static final int MAX_LOG_SIZE = 690;

  private ExponentialGrowthWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            TimeCourseParts.startingSize(2510),
            input("r", NUMBER, 0.0184).headers("rate;taxa").usuallyAFraction(),
            input("removal", NOT_NEGATIVE, 0).headers("m;remoção;retirada"),
            TimeCourseParts.endTime(100)),
        panel(
            "results",
            result("N_end", SIZE, size("in_t_end")).ask(),
            result("lambda", RATE, "pop.RTOLAMBDA(in_r)").ask(),
            result("doubling_time", TIME, "N(out_lambda)>1 -> pop.DOUBLINGTIME(out_lambda)").ask(),
            computed(
                "halving",
                TIME,
                "N(out_lambda)>0 -> out_lambda<1 -> pop.HALVINGTIME(out_lambda)")));
    sheet.interpretation(
        "out_N_end -> IF(in_N0=0,@read.empty,IF([drift]>0,@read.up,IF([drift]=0,@read.level,"
            + "IF(in_removal=0,@read.down,IF(out_N_end=0,@read.gone,@read.drained)))))");
    sheet.charts(
        16,
        chart("size", SOLID.of("time", "smooth"), DATA.of("t", "geometric")).fromZero(),
        chart("log", JOINED.of("t", "N")).logarithmic());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TimeCourseParts.times(),
            computed("N", SIZE, size("[t]")).ask(),
            computed("rate", SIZE, "[N] -> IF([N]=0,0,pop.EXPONENTIALRATE([N],in_r,in_removal))")
                .ask(),
            computed("per_head", RATE, "[N],[rate] -> [N]>0 -> [rate]/[N]"),
            computed("logarithm", RATE, "N([N])>0 -> LN([N])"),
            computed("geometric", SIZE, "out_lambda -> pop.GEOMETRIC([t],in_N0,out_lambda)"),
            computed("stepwise", SIZE, "[geometric] -> in_r>-1 -> pop.GEOMETRIC([t],in_N0,1+in_r)"),
            computed(
                "shortfall", PERCENT, "[stepwise] -> [geometric]>0 -> [stepwise]/[geometric]-1")));
    sheet.panels(
        panel(
            "counts",
            input("first_count", POSITIVE, 2510).headers("primeira contagem"),
            input("second_count", POSITIVE, 5750).headers("segunda contagem"),
            input("interval", POSITIVE, 45).headers("intervalo")),
        panel(
            "estimate",
            computed(
                    "r_from_counts",
                    RATE,
                    "pop.INTRINSICRATE(in_first_count,in_second_count,in_interval)")
                .ask(),
            computed(
                "percent", PERCENT, "[r_from_counts] -> IFERROR(EXP([r_from_counts])-1,\"\")")));
    sheet.questions();

    sheet.value(
        "drift",
        "data_ok -> IF(ABS(in_r*in_N0-in_removal)<=1E-12*in_removal,0,SIGN(in_r*in_N0-in_removal))");
    sheet.check(
        "t_end",
        "in_N0,in_r,in_t_end -> ABS(in_r)*MAX(in_t_end,1)+LN(MAX(in_N0,1))>"
            + MAX_LOG_SIZE
            + " -> @problem.huge");
    sheet.hidden(
        TimeCourseParts.smooth(
            "time",
            "0",
            "in_t_end",
            TimeCourseParts.curve("smooth", "[N:] -> " + size("[time]")).hideFromStudents()));
    sheet
        .draws()
        .value("N0", "100*RANDBETWEEN(8,60)")
        .value("r", "RANDBETWEEN(25,70)/1000")
        .value("removal", "ROUND([~N0]*[~r]*RANDBETWEEN(25,60)/100,0)")
        .value("t_end", "10*RANDBETWEEN(3,6)")
        .value("first_count", "10*RANDBETWEEN(100,400)")
        .value("second_count", "ROUND([~first_count]*RANDBETWEEN(150,300)/100,-1)")
        .value("interval", "RANDBETWEEN(15,50)");
  }

  private static String size(String time) {
    return "pop.EXPONENTIAL(" + time + ",in_N0,in_r,in_removal)";
  }
}
