package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTS;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Worksheet;

/** Logistic growth with a threshold, below which the population dies out. */
final class AlleeEffectWorksheet {
  private AlleeEffectWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            TimeCourseParts.startingSize(240),
            input("r", POSITIVE, 0.08).headers("rate;taxa").usuallyAFraction(),
            TimeCourseParts.capacity(1000),
            input("m", NOT_NEGATIVE, 200).headers("threshold;limiar"),
            TimeCourseParts.endTime(100)),
        panel(
            "results",
            result("N_end", SIZE, size("in_t_end", "in_N0")).ask(),
            computed("fastest_size", SIZE, "(in_K+in_m)/2").ask(),
            computed("fastest_rate", TIME, "[fastest_size] -> " + rate("[fastest_size]")).ask(),
            computed(
                "extinction",
                TIME,
                "AND(in_N0>0,in_N0<in_m) -> "
                    + "LN(in_m*(in_K-in_N0)/(in_K*(in_m-in_N0)))*in_K/(in_r*(in_K-in_m))")));
    sheet.interpretation(
        "out_N_end -> IF(in_N0=0,@read.empty,IF(in_N0<in_m,@read.down,IF(in_N0=in_m,@read.poised,"
            + "IF(in_N0<in_K,@read.up,IF(in_N0=in_K,@read.level,@read.above)))))");
    sheet.charts(
        19,
        chart(
                "size",
                GUIDE.of("limits"),
                SOLID.of("time", "own"),
                DASHED.of("time", "other"),
                DOTS.of("t", "N"))
            .fromZero(),
        chart(
            "rate",
            SOLID.of("size", "allee"),
            DASHED.of("size", "logistic"),
            DOTS.of("N", "rate")));
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TimeCourseParts.times(),
            computed("N", SIZE, size("[t]", "in_N0")).ask(),
            computed("crowding", RATE, "[N] -> pop.UNUSEDCAPACITY([N],in_K)").ask(),
            computed("rarity", RATE, "N([N])>0 -> 1-in_m/[N]").ask(),
            computed("per_head", RATE, "[crowding],[rarity] -> in_r*[crowding]*[rarity]"),
            computed(
                    "rate", TIME, "[N] -> IF([N]=0,0,IF(ISNUMBER([per_head]),[N]*[per_head],\"\"))")
                .ask(),
            computed("beside", SIZE, size("[t]", "[start]")),
            computed("plain", SIZE, "[N] -> pop.LOGISTIC([t],in_N0,in_r,in_K)")));
    sheet.questions();

    sheet.check("m", "in_m,in_K -> in_m>=in_K -> @threshold{in_m;in_K}");
    sheet.value("start", "data_ok -> IF(in_N0>in_m,0.9*in_m,in_m+(in_K-in_m)/20)");
    sheet.points(
        "limits",
        "0",
        "N(in_K)",
        "N(in_t_end)",
        "N(in_K)",
        "",
        "",
        "0",
        "N(in_m)",
        "N(in_t_end)",
        "N(in_m)");
    sheet.hidden(TimeCourseParts.fromBothStarts(AlleeEffectWorksheet::size));
    // The rate is 0 at N = 0 but −rm just above it, so the curve starts just above.
    sheet.hidden(
        TimeCourseParts.smooth(
            "size",
            "in_K/1000",
            "MAX(1.1*in_K,in_N0)",
            TimeCourseParts.curve("allee", "[fastest_rate] -> " + rate("[size]"))
                .hideFromStudents(),
            TimeCourseParts.curve(
                "logistic", "[fastest_rate] -> pop.LOGISTICRATE([size],in_r,in_K)")));
    sheet
        .draws()
        .value("K", "100*RANDBETWEEN(6,30)")
        .value("m", "ROUND([~K]*RANDBETWEEN(12,28)/100,-1)")
        .value("N0", "ROUND([~m]+[~K]*RANDBETWEEN(4,10)/100,-1)")
        .value("t_end", "10*RANDBETWEEN(3,9)")
        .value("r", "ROUND(RANDBETWEEN(50,62)/10/[~t_end],3)");
  }

  private static String size(String time, String start) {
    return "pop.ALLEE(%s,%s,in_r,in_K,in_m)".formatted(time, start);
  }

  private static String rate(String size) {
    return "pop.ALLEERATE(%s,in_r,in_K,in_m)".formatted(size);
  }
}
