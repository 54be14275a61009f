package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DATA;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.LABEL;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.stream.IntStream;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Worksheet;

/** A Schaefer surplus-production model fitted to catches and an index of abundance. */
final class StockAssessmentWorksheet {
  /** Dates become decimal years, so successive rows need not be exactly 1 apart. */
  private static final double YEAR_TOLERANCE = 0.25;

  private static final int FIRST_YEAR = 2008;
  private static final int YEARS = 16;

  private StockAssessmentWorksheet() {}

  static void write(Worksheet sheet) {
    Field catches =
        input(
                "catch",
                NOT_NEGATIVE,
                60,
                90,
                130,
                170,
                210,
                230,
                220,
                190,
                160,
                120,
                90,
                80,
                80,
                90,
                100,
                110)
            .headers("captura;catches;capturas;landings;desembarque;desembarques;yield;C")
            .rules("catch");
    Field index =
        input(
                "index", POSITIVE, 3.01, 2.95, 2.68, 2.61, 2.47, 2.17, 2.04, 1.62, 1.59, 1.48, 1.5,
                1.64, 1.78, 1.9, 1.98, 2.22)
            .headers("índice;CPUE;abundance index;índice de abundância;survey;I")
            .rules("gaps series cpue");
    sheet.panels(
        panel(
            "fit",
            result("r", RATE, StoredValueFormulas.unlessFitFailed(fit("r"))),
            // The one cell that shows a failed fit as an error, so that a batch reports the reason.
            result("K", SIZE, fit("K")),
            result("q", RATE, StoredValueFormulas.unlessFitFailed(fit("q"))),
            input("start", LABEL, 1)
                .headers("início;initial depletion;depleção inicial")
                .rules("any optional"),
            computed(
                "first_share",
                RATE,
                StoredValueFormulas.unlessFitFailed(
                    "IF(ISNUMBER(start_used),start_used," + fit("start") + ")"))),
        panel(
            "advice",
            result("msy", SIZE, StoredValueFormulas.unlessFitFailed("pop.MSY(out_r,out_K)")).ask(),
            result(
                    "depletion",
                    RATE,
                    StoredValueFormulas.unlessFitFailed(
                        "AND(out_K>0,ISNUMBER([stock$])) -> [stock$]/out_K"))
                .ask(),
            computed("pressure", RATE, "out_msy -> out_msy>0 -> [catch$]/out_msy").ask(),
            intervalEnd(sheet, "low"),
            intervalEnd(sheet, "high")));
    sheet.interpretation(
        "IF(ISNA(out_K),@read.stale,IF(ISERR(out_K),@read.failed,"
            + "IF(COUNT(out_depletion,[surplus$])=2,IF(out_depletion<0.5,@read.low,@read.high)"
            + "&\" \"&IF([catch$]>[surplus$],@read.falls,@read.recovers)&[doubt],\"\")))");
    sheet.value(
        "doubt",
        "IF(COUNT(out_low_msy,out_high_msy)<2,\" \"&IF(COUNT(in_index)>IF(ISNUMBER(start_used),3,4),@read.open,@read.few),"
            + "IF(out_high_msy>2*out_low_msy,\" \"&@read.vague,\"\"))");
    sheet.named("start_used", "IF(in_start=\"\",1,in_start)");
    sheet.notice("start", "start_used=1 -> @unfished");
    sheet.check(
        "start",
        "IF(ISNUMBER(start_used),OR(start_used<=0,start_used>2),"
            + "AND(LOWER(start_used)<>\"free\",LOWER(start_used)<>\"livre\")) -> @badStart{in_start}");
    sheet.note("madeUp", catches.isExample());
    sheet.charts(
        18,
        chart("index", DATA.of("year", "index"), SOLID.of("year", "fitted")).fromZero(),
        chart("stock", SOLID.of("year", "stock"), GUIDE.of("half")).fromZero());
    sheet.chart(15, chart("catch", JOINED.of("year", "catch"), DASHED.of("limit")).fromZero());
    sheet.noteOnStoredValues();
    sheet.questions();
    sheet.table(
        table(
            "years",
            input("year", NUMBER, IntStream.range(FIRST_YEAR, FIRST_YEAR + YEARS).boxed().toArray())
                .headers("ano;date;data;season;safra")
                .rules("key"),
            catches,
            index,
            computed(
                    "stock",
                    SIZE,
                    "out_K -> IF([years.row]=0,out_K*[first_share],"
                        + "IF(COUNT([stock-],[surplus-])=2,[stock-]+[surplus-]-[catch-],\"\"))")
                .ask(AFTER_FIRST_ROW),
            computed("surplus", SIZE, "[stock],out_r -> out_r*[stock]*(1-[stock]/out_K)").ask(),
            computed("fitted", RATE, "[stock],out_q -> out_q*[stock]").ask(),
            computed("residual", RATE, "[index],[fitted] -> [fitted]>0 -> LN([index]/[fitted])"),
            computed("taken", PERCENT, "N([stock])>0 -> [catch]/[stock]"),
            check(
                "year",
                "[year],[year-] -> IF([year]<=[year-],@year.order{[year];[year-]},"
                    + "IF(ABS([year]-[year-]-1)>"
                    + YEAR_TOLERANCE
                    + ",@year.gap{[year];[year-]},\"\"))")));

    sheet.check("length", "COUNT(in_index)<4 -> @short{COUNT(in_index)}");
    sheet.points("half", "MIN(in_year)", "out_K -> out_K/2", "MAX(in_year)", "out_K -> out_K/2");
    sheet.points(
        "limit", "MIN(in_year)", "out_msy -> out_msy", "MAX(in_year)", "out_msy -> out_msy");
    // Heavy fishing and then a rest: a stock that only falls cannot tell r from K.
    sheet
        .draws()
        .value("r", "RANDBETWEEN(30,55)/100")
        .value("K", "100*RANDBETWEEN(10,60)")
        .value("scale", "RANDBETWEEN(20,60)/10")
        .column("stock", YEARS, "[~K]", "[~stock-]*(1+[~r]*(1-[~stock-]/[~K]))-[~catch-]")
        .column(
            "catch",
            YEARS,
            "ROUND([~stock]*[~r]*IF([~row]<9,0.2+0.08*[~row],0.3)*RANDBETWEEN(90,110)/100,0)")
        .column("index", YEARS, "ROUND([~scale]*[~stock]/[~K]*RANDBETWEEN(95,105)/100,2)");
  }

  private static Field intervalEnd(Worksheet sheet, String end) {
    String key = end + "_msy";
    String value = StoredValueFormulas.calledOnce(sheet, key, fit(end + "MSY"));
    return result(key, SIZE, StoredValueFormulas.unlessFitFailed(value));
  }

  private static String fit(String output) {
    return "pop.SCHAEFERFIT(in_catch,in_index,\"" + output + "\",start_used)";
  }
}
