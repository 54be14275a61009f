package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.bars;
import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.AskedCells.FIRST_ROW;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.CHOICE;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** The bookkeeping between one count and the next, before or after the breeding season. */
final class SeasonalCensusWorksheet {
  private static final String INTERVAL = "[count],[next],[years]";
  private static final String VITAL_RATE_ARGUMENTS = "([count],[next],[births_in],[when])";
  private static final int YEARS_AHEAD = 5;

  private SeasonalCensusWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "series",
            input("timing", CHOICE)
                .headers("momento;época;census timing;momento do censo")
                .rules("cleared optional text"),
            result("change", COUNT, "[delta^] -> SUM([delta:])"),
            result("births", COUNT, "COUNT([births_in:])>0 -> SUM([births_in:])"),
            result("deaths", COUNT, "COUNT([deaths_in:])>0 -> SUM([deaths_in:])"),
            result("survival", RATE, pooled("survival_in", "SUM([survived:])", "SUM([exposed:])"))),
        panel(
            "rates",
            result(
                "mortality", RATE, pooled("mortality_in", "SUM([deaths_in:])", "SUM([exposed:])")),
            result(
                "birth_rate",
                RATE,
                pooled("birth_rate_in", "SUM([births_in:])", "SUM([parents:])")),
            result(
                "lambda",
                RATE,
                "[lambda_in^] -> IF([intervals.rows]=2,[lambda_in^],"
                    + "pop.FINITERATE([count^],[count$],[year$]-[year^]))"),
            result("r", RATE, "out_lambda -> out_lambda>0 -> pop.LAMBDATOR(out_lambda)").ask(),
            result("doubling_time", TIME, "N(out_lambda)>1 -> pop.DOUBLINGTIME(out_lambda)")
                .ask()));
    sheet.interpretation(
        "IF([count^]=0,@read.empty,IF(ISNUMBER(out_lambda),IF(out_lambda=0,@read.extinct,"
            + "IF(out_lambda>1,@read.grows,IF(out_lambda<1,@read.declines,@read.steady)))"
            + "&IF(COUNT(in_deaths,in_births)=0,\" \"&@read.countsOnly,"
            + "IF(COUNT([deaths$],[births$])>0,\" \"&@read.lastRow,"
            + "IF(COUNT([births_in:])<[intervals.rows]-1,\" \"&@read.someIntervals,\"\"))),\"\"))");
    sheet.charts(
        21,
        chart("counts", JOINED.of("year", "count"), DASHED.of("ahead")).fromZero(),
        bars(
            "balance",
            SOLID.of("from", "births_in"),
            SOLID.of("from", "deaths_in"),
            SOLID.of("from", "delta")));
    sheet.questions();
    sheet.table(intervals());

    sheet.value("word", "LOWER(TRIM(in_timing))");
    sheet.value(
        "when",
        "IF(OR([word]=\"pre\",[word]=\"pré\"),\"pre\","
            + "IF(OR([word]=\"post\",[word]=\"pos\",[word]=\"pós\"),\"post\",\"\"))");
    sheet.check(
        "timing",
        "[when]=\"\" -> IF([word]<>\"\",@timing.unknown{in_timing},"
            + "IF(COUNT(in_deaths,in_births)>0,@timing.needed,\"\"))");
    sheet.check("length", "[intervals.rows]<2 -> @oneCount");
    sheet.hidden(
        table(
            "projection",
            YEARS_AHEAD + 1,
            helper("ahead.x", "N([year$])+IF(ISNUMBER(out_lambda),[projection.row],0)"),
            helper("ahead.y", "IFERROR(N([count$])*out_lambda^[projection.row],N([count$]))")));
    sheet
        .draws()
        .value("timing", "IF(RAND()<0.5,@timing.pre,@timing.post)")
        .column(
            "count", 2, "10*RANDBETWEEN(120,480)", "ROUND([~count-]*RANDBETWEEN(112,145)/100,-1)")
        .column("deaths", 2, "ROUND([~count]*RANDBETWEEN(12,35)/100,-1)", "\"\"");
  }

  private static Table intervals() {
    return table(
        "intervals",
        input("year", NUMBER, 2009, 2010).headers("ano;date;data;t;time;tempo").rules("key"),
        input("count", NOT_NEGATIVE, 2350, 3100)
            .headers(
                "contagem;N;population;população;number of animals;número de animais;"
                    + "individuals;indivíduos;abundance;abundância;size;tamanho;number;número"),
        input("deaths", NOT_NEGATIVE, 400, "")
            .headers("mortes;óbitos;D;dead;mortos")
            .rules("optional"),
        input("births", NOT_NEGATIVE, "", "")
            .headers("nascimentos;B;born;nascidos")
            .rules("optional"),
        computed("delta", COUNT, INTERVAL + " -> pop.POPCHANGE([count],[next])").ask(FIRST_ROW),
        computed("monthly", SIZE, "[delta],[years] -> [delta]/(12*[years])").ask(FIRST_ROW),
        computed("relative", PERCENT, "[delta],[years] -> [count]>0 -> [delta]/([count]*[years])")
            .ask(FIRST_ROW),
        computed("relative_monthly", PERCENT, "[relative] -> [relative]/12").ask(FIRST_ROW),
        computed(
                "births_in",
                COUNT,
                "[delta] -> COUNT([deaths],[births])>0 -> "
                    + "IF(ISNUMBER([births]),[births],MAX(0,[delta]+[deaths]))")
            .ask(FIRST_ROW),
        computed(
            "deaths_in",
            COUNT,
            "[next] -> COUNT([deaths],[births])>0 -> "
                + "IF(ISNUMBER([deaths]),[deaths],MAX(0,[count]+[births]-[next]))"),
        computed("survival_in", RATE, "N([exposed])>0 -> pop.SURVIVALRATE" + VITAL_RATE_ARGUMENTS)
            .ask(FIRST_ROW),
        computed("mortality_in", RATE, "[survival_in] -> 1-[survival_in]").ask(FIRST_ROW),
        computed("birth_rate_in", RATE, "N([parents])>0 -> pop.BIRTHRATE" + VITAL_RATE_ARGUMENTS)
            .ask(FIRST_ROW),
        computed(
                "lambda_in",
                RATE,
                INTERVAL + " -> [count]>0 -> pop.FINITERATE([count],[next],[years])")
            .ask(FIRST_ROW),
        computed(
            "proof",
            RATE,
            "[survival_in],[birth_rate_in] -> "
                + "IFERROR(pop.VITALLAMBDA([survival_in],[birth_rate_in])^(1/[years]),\"\")"),
        helper("next", "[count+] -> [count+]"),
        helper("years", "[year],[year+] -> [year+]-[year]"),
        helper("from", "[years] -> INT([year])&\"–\"&INT([year+])"),
        helper("exposed", "[births_in] -> [count]+IF([when]=\"pre\",[births_in],0)"),
        helper("survived", "[births_in] -> [next]-IF([when]=\"pre\",0,[births_in])"),
        helper("parents", "[births_in] -> IF([when]=\"pre\",[count],[survived])"),
        check("year", "[year],[year-] -> [year]<=[year-] -> @year.order{[year];[year-]}"),
        check(
            "deaths",
            withLateColumnCheck(
                "deaths",
                "IF(ISNUMBER([births]),"
                    + "IF(ABS([count]+[births]-[deaths]-[next])>1E-9*([count]+[next]),"
                    + "@disagree{[count];[births];[deaths];([count]+[births]-[deaths]);[next]},\"\"),"
                    + "IF([next]+[deaths]<[count]*(1-1E-12),@deaths.few{[count];[next];[deaths]},"
                    + "IF(AND([when]=\"post\",[deaths]>[count]),@deaths.many{[deaths];[count]},\"\")))")),
        check(
            "births",
            withLateColumnCheck(
                "births",
                "IF(AND([when]=\"post\",[births]>[next]),@births.many{[births];[next]},"
                    + "IF(AND(NOT(ISNUMBER([deaths])),[count]+[births]<[next]*(1-1E-12)),"
                    + "@births.few{[count];[next];[births]},\"\"))")));
  }

  /**
   * Σ over Σ. A single interval is the whole series, and gives its own rate, as it was answered.
   */
  private static String pooled(String column, String numerator, String denominator) {
    return Placeholders.fill(
        "${denominator}>0 -> IF([intervals.rows]=2,IF(ISNUMBER([${column}^]),[${column}^],\"\"),${numerator}/${denominator})",
        Map.of("denominator", denominator, "column", column, "numerator", numerator));
  }

  /**
   * Checks a row that starts an interval, and the last row for a column whose values were entered
   * one row too low.
   */
  private static String withLateColumnCheck(String column, String check) {
    return Placeholders.fill(
        "[count],[${column}] -> IF(ISNUMBER([next]),${check},"
            + "IF(AND([intervals.row]=[intervals.rows]-1,NOT(ISNUMBER([${column}^]))),@${column}.late,\"\"))",
        Map.of("column", column, "check", check));
  }
}
