package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DIAMOND;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.ChartSeries.Style.SQUARE;
import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.gap;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Worksheet;

/** A logistic stock fished by effort and by quota, and the two meanings of MSY. */
final class HarvestWorksheet {
  private static final String STOCK_ARGUMENTS = ",in_r,in_K,in_q)";

  private HarvestWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("r", POSITIVE, 0.5).headers("rate;taxa").usuallyAFraction(),
            TimeCourseParts.capacity(10000),
            input("q", POSITIVE, 0.005).headers("catchability;capturabilidade").usuallyAFraction(),
            TimeCourseParts.startingSize(8000),
            input("effort", NOT_NEGATIVE, 30).headers("E;esforço"),
            input("quota", NOT_NEGATIVE, 1400).headers("h;cota")),
        panel(
            "results",
            result("msy", SIZE, "pop.MSY(in_r,in_K)").ask(),
            result("msy_effort_yield", SIZE, "pop.MSY(in_r,in_K,in_q)").ask(),
            result("emsy", SIZE, "pop.EMSY(in_r,in_q)").ask(),
            result("stock", SIZE, "pop.SCHAEFERSTOCK(in_effort" + STOCK_ARGUMENTS).ask(),
            result("catch", SIZE, "out_stock -> in_q*in_effort*out_stock").ask(),
            computed("quota_stock", SIZE, afterMsyIfDefined("pop.QUOTASTOCK(in_quota,in_r,in_K)")),
            computed(
                "collapse",
                TIME,
                afterMsyIfDefined("pop.QUOTACOLLAPSE(in_N0,in_r,in_K,in_quota)"))));
    sheet.interpretation(
        "out_stock,out_emsy,out_msy -> IF(in_N0=0,@read.empty,"
            + "IF(out_stock=0,@read.effort.collapse,IF(ABS(in_effort-out_emsy)<=1E-9*out_emsy,"
            + "@read.effort.best,IF(in_effort<out_emsy,@read.effort.low,@read.effort.high)))"
            + "&\" \"&IF(ISNUMBER([collapse]),IF(ISNUMBER([quota_stock]),@read.quota.small,"
            + "@read.quota.high),@read.quota.safe))");
    sheet.paragraph("meanings");
    sheet.charts(
        18,
        chart("catch", SOLID.of("effort", "caught"), DIAMOND.of("msy"), SQUARE.of("now"))
            .fromZero(),
        chart("yield", SOLID.of("effort", "yielded"), DIAMOND.of("peak"), SQUARE.of("nowYield"))
            .fromZero());
    sheet.chart(
        17,
        chart("stock", SOLID.of("time", "byEffort"), DASHED.of("time", "byQuota"), GUIDE.of("half"))
            .fromZero());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            // From the answers rather than the inputs, so that a student's copy gives none away.
            computed(
                "E",
                SIZE,
                "[peaks] -> [course.row]/%d*out_emsy".formatted(TimeCourseParts.TABLE_ROWS / 2)),
            computed("settled", SIZE, "[E] -> in_K*(1-[E]/(2*out_emsy))"),
            computed("sustained", SIZE, "[settled] -> in_q*[E]*[settled]"),
            computed("product", SIZE, "[settled] -> [E]*[settled]"),
            gap(),
            axis("t", "[course.row]*[step]"),
            computed("underEffort", SIZE, byEffort("[t]")).hideFromStudents(),
            computed("underQuota", SIZE, byQuota("[t]"))));
    sheet.questions();

    sheet.value("peaks", "out_msy,out_msy_effort_yield,out_emsy -> out_emsy>0 -> 1");
    sheet.value("step", "IF(data_ok,ROUNDUP(1.5/in_r,-INT(LOG10(1.5/in_r))),1)");
    sheet.value("end", "[step]*" + (TimeCourseParts.TABLE_ROWS - 1));
    sheet.points("msy", "N(out_emsy)", "out_msy,out_emsy -> out_msy");
    sheet.points("peak", "N(out_emsy)", "out_msy_effort_yield,out_emsy -> out_msy_effort_yield");
    sheet.points("now", "N(in_effort)", "out_catch -> out_catch");
    sheet.points("nowYield", "N(in_effort)", "out_stock -> in_effort*out_stock");
    sheet.points("half", "0", "N(in_K)/2", "[end]", "N(in_K)/2");
    sheet.hidden(
        TimeCourseParts.smooth(
            "effort",
            "0",
            "2*N(out_emsy)",
            TimeCourseParts.curve("caught", parabola("out_msy")),
            TimeCourseParts.curve("yielded", parabola("out_msy_effort_yield"))));
    sheet.hidden(
        TimeCourseParts.smooth(
            "time",
            "0",
            "[end]",
            TimeCourseParts.curve("byEffort", byEffort("[time]")).hideFromStudents(),
            TimeCourseParts.curve("byQuota", byQuota("[time]"))));
    sheet
        .draws()
        .value("r", "RANDBETWEEN(20,80)/100")
        .value("K", "1000*RANDBETWEEN(4,40)")
        .value("q", "RANDBETWEEN(2,8)/1000")
        .value("N0", "ROUND([~K]*RANDBETWEEN(86,98)/100,-1)")
        .value("effort", "ROUND([~r]/[~q]*(0.5+IF(RAND()<0.5,-1,1)*RANDBETWEEN(12,28)/100),0)")
        .value(
            "quota",
            "ROUND([~r]*[~K]/4*IF(RAND()<0.5,RANDBETWEEN(60,85),RANDBETWEEN(120,150))/100,-1)");
  }

  /**
   * A quantity that exists only for some quotas, and would hint at the MSY before it is answered.
   */
  private static String afterMsyIfDefined(String formula) {
    return "out_msy -> IFERROR(" + formula + ",\"\")";
  }

  /** What is sustained at each effort, given its peak at the effort for the MSY. */
  private static String parabola(String peak) {
    return "[peaks] -> %s*(1-(1-[effort]/out_emsy)^2)".formatted(peak);
  }

  private static String byEffort(String time) {
    return "out_stock -> pop.SCHAEFER(" + time + ",in_N0,in_r,in_K,in_q,in_effort)";
  }

  private static String byQuota(String time) {
    return "out_msy -> pop.QUOTAHARVEST(" + time + ",in_N0,in_r,in_K,in_quota)";
  }
}
