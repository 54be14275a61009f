package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/** The diffusion approximation: a trend and a variance from counts, and the risk they imply. */
final class ExtinctionRiskWorksheet {
  private static final int YEARS = 16;

  /**
   * A risk that moves by more points than this across the intervals is too vague to quote alone.
   */
  private static final int WIDE_RANGE_PERCENT = 20;

  private ExtinctionRiskWorksheet() {}

  static void write(Worksheet sheet) {
    Field counts =
        input(
                "count", NUMBER, 184, 203, 171, 158, 190, 166, 139, 152, 171, 143, 121, 138, 149,
                118, 126, 112)
            .headers(
                "contagem;N;population;população;number of animals;número de animais;"
                    + "individuals;indivíduos;abundance;abundância;females;fêmeas;number;número")
            .rules("gaps");
    sheet.panels(
        panel(
            "inputs",
            input("threshold", POSITIVE, 30).headers("limiar"),
            input("horizon", POSITIVE, 50).headers("horizonte"),
            computed("present", COUNT, "[latest$]")),
        panel(
            "results",
            result("mu", RATE, "[change=],[elapsed=] -> [change=]/[elapsed=]").ask(),
            result(
                    "sigma2",
                    RATE,
                    "[square=] -> COUNT([square:])=COUNT([elapsed:]) -> "
                        + "[square=]/(COUNT([elapsed:])-1)")
                .ask(),
            result("risk", PERCENT, risk("in_horizon", "out_mu", "out_sigma2")).ask()));
    sheet.interpretation(
        "out_risk -> IF([present]<=in_threshold,@read.there,"
            + "IF(out_mu<-1E-12,@read.down,IF(out_mu>1E-12,@read.up,@read.level))&\" \"&"
            + "IF(out_risk>=0.5,@read.likely,IF(out_risk>=0.05,@read.real,@read.remote))&IF([doubt]=\"\",\"\",\" \"&[doubt]))");
    sheet.value(
        "doubt",
        "IF(COUNT([least],[most])=2,IF([most]>[least],@read.range{[least];[most]},\"\"),\"\")");
    sheet.note("madeUp", counts.isExample());
    sheet.chart(17, chart("counts", JOINED.of("year", "count"), DASHED.of("limit")).fromZero());
    sheet.chart(15, chart("risk", SOLID.of("time", "chance")).fromZero());
    sheet.questions();
    sheet.table(
        table(
            "counts",
            input(
                    "year", NUMBER, 2005, 2006, 2007, 2008, 2009, 2010, 2012, 2013, 2014, 2015,
                    2016, 2019, 2020, 2021, 2022, 2023)
                .headers("ano;date;data;t;time;tempo")
                .rules("key"),
            counts,
            computed("elapsed", COUNT, "[count],[when-] -> [year]-[when-]").total(),
            computed("change", RATE, "[elapsed] -> LN([count]/[latest-])")
                .total()
                .ask(AFTER_FIRST_ROW),
            computed("expected", RATE, "[elapsed],out_mu -> out_mu*[elapsed]"),
            computed("square", RATE, "[change],[expected] -> ([change]-[expected])^2/[elapsed]")
                .total()
                .ask(AFTER_FIRST_ROW),
            helper("when", "IF(ISNUMBER([count]),[year],IF(ISNUMBER([when-]),[when-],\"\"))"),
            helper(
                "latest", "IF(ISNUMBER([count]),[count],IF(ISNUMBER([latest-]),[latest-],\"\"))"),
            check("year", "[year],[year-] -> [year]<=[year-] -> @year.order{[year];[year-]}"),
            check("count", "[count] -> [count]<=0 -> IF([count]=0,@zero,@negative)")));
    intervals(sheet);

    sheet.check("length", "COUNT(in_count)<3 -> @short{COUNT(in_count)}");
    sheet.points("limit", "MIN(in_year)", "N(in_threshold)", "MAX(in_year)", "N(in_threshold)");
    sheet.hidden(
        TimeCourseParts.smooth(
            "time",
            "0",
            "in_horizon",
            TimeCourseParts.curve("chance", "out_risk -> " + risk("[time]", "out_mu", "out_sigma2"))
                .hideFromStudents()));
    sheet
        .draws()
        .value("start", "10*RANDBETWEEN(20,80)")
        .value("trend", "-RANDBETWEEN(20,40)/1000")
        .column(
            "count",
            YEARS,
            "ROUND([~start]*EXP([~trend]*[~row]+(-1)^[~row]*RANDBETWEEN(0,10)/100),0)")
        .value("threshold", "5*ROUND([~count$]*RANDBETWEEN(20,35)/500,0)")
        .value("horizon", "10*RANDBETWEEN(3,5)");
  }

  /** Student's t for μ and χ² for σ², as in COUNTTREND, and the risk at their ends. */
  private static void intervals(Worksheet sheet) {
    sheet.sheet("intervals");
    sheet.named("degrees_of_freedom", "COUNT([elapsed:])-1");
    String margin = "TINV(0.05,degrees_of_freedom)*SQRT(out_sigma2/[elapsed=])";
    String whenKnown = "out_mu,out_sigma2 -> out_sigma2>=0 -> ";
    String variance = whenKnown + "degrees_of_freedom*out_sigma2/CHIINV(%s,degrees_of_freedom)";
    sheet.panels(
        panel(
            "trend",
            result("low_mu", RATE, whenKnown + "out_mu-" + margin),
            result("high_mu", RATE, whenKnown + "out_mu+" + margin)),
        panel(
            "variance",
            computed("low_sigma2", RATE, variance.formatted("0.025")),
            computed("high_sigma2", RATE, variance.formatted("0.975"))));
    sheet.table(
        table(
            "ends",
            3,
            computed("end", PLAIN, "CHOOSE([ends.row]+1,@end.low,@end.best,@end.high)"),
            computed(
                "trend", RATE, "out_low_mu -> CHOOSE([ends.row]+1,out_low_mu,out_mu,out_high_mu)"),
            computed(
                "calm", PERCENT, "out_risk -> " + risk("in_horizon", "[trend]", "[low_sigma2]")),
            computed(
                "wild", PERCENT, "out_risk -> " + risk("in_horizon", "[trend]", "[high_sigma2]"))));
    sheet.value("least", "[calm:] -> ROUND(100*MIN([calm:],[wild:],out_risk),0)");
    sheet.value("most", "[calm:] -> ROUND(100*MAX([calm:],[wild:],out_risk),0)");
    sheet.remark(
        "range",
        "[least],[most] -> IF([most]-[least]>"
            + WIDE_RANGE_PERCENT
            + ",@range.wide{[least];[most]},@range.narrow{[least];[most]})");
  }

  /** Counts with no scatter at all make the fall certain or impossible. */
  private static String risk(String time, String trend, String variance) {
    return Placeholders.fill(
        "${mu},${sigma2} -> IF(${sigma2}>1E-24,"
            + "pop.EXTINCTIONRISK(${time},[present],in_threshold,${mu},${sigma2}),"
            + "IF(LN([present]/in_threshold)+MIN(0,${mu}*${time})<=0,1,0))",
        Map.of("time", time, "mu", trend, "sigma2", variance));
  }
}
