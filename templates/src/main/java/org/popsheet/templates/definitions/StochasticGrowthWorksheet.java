package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.FAINT;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.InputDomain.WHOLE;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.popsheet.templates.definitions.SeededRuns.Quantile;
import org.popsheet.templates.layout.Chart;
import org.popsheet.templates.layout.ChartSeries;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** Good and bad years: a fan of simulated futures, and their risk beside the diffusion formula. */
final class StochasticGrowthWorksheet {
  private static final int RUNS_DRAWN = 15;
  private static final int POINTS = 101;

  /** The widest swing of ln N that is accepted, well within a spreadsheet's numbers. */
  private static final int MAX_EXPONENT = 600;

  /** The normal quantile for a two-sided 95% interval. */
  private static final double Z = 1.96;

  /** With so little variation, the median of the runs is the one that a student is asked for. */
  private static final String RUNS_ALIKE = "in_sigma<0.1";

  private StochasticGrowthWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("N0", POSITIVE, 100).headers("N₀;initial size;tamanho inicial"),
            input("r", NUMBER, 0.01).headers("rate;taxa;mu;μ").usuallyAFraction(),
            input("sigma", NOT_NEGATIVE, 0.2).headers("σ;sd;desvio padrão").usuallyAFraction(),
            TimeCourseParts.optionalCapacity(),
            input("threshold", POSITIVE, 25).headers("limiar"),
            input("years", WHOLE, 50).headers("anos;horizon;horizonte"),
            input("seed", WHOLE, 1).headers("semente")),
        panel(
            "results",
            result("risk", PERCENT, SeededRuns.risk("in_years")),
            result("median_end", SIZE, median("in_years")),
            computed("formula", PERCENT, "[diffused$]/100"),
            computed("typical", RATE, "EXP(in_r)").ask(),
            computed("average", RATE, "EXP(in_r+in_sigma^2/2)").ask(),
            computed("distance", RATE, "LN(in_N0/in_threshold)").ask()));
    sheet.interpretation(
        "IF(in_N0<=in_threshold,@read.there,@read.risk{ROUND(out_risk*%d,0);%d}&\" \"&"
                .formatted(SeededRuns.RUNS, SeededRuns.RUNS)
            + "IF(in_sigma=0,@read.certain,@read.range{%s;%s}))"
                .formatted(wilson("-"), wilson("+")));
    sheet.notice(
        "runaway",
        "IF(AND(in_K<>\"\",in_r<0),@runaway,IF(AND(%s,%s),@withheld.median,\"\"))"
            .formatted(WithheldValues.IN_STUDENTS_COPY, RUNS_ALIKE));
    WithheldValues.define(sheet);
    sheet.remark("formula", "IF(in_K=\"\",@formula.yearly,@formula.unlimited)");
    sheet.chart(24, fan().logarithmic());
    sheet.chart(
        17, chart("risk", SOLID.of("year", "fallen"), DASHED.of("year", "diffused")).fromZero());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            computed("t", PLAIN, TimeCourseParts.wholeTime("in_years")),
            computed("median", SIZE, "[t] -> IFERROR(in_N0*EXP(in_r*[t]),\"\")")
                .ask(AFTER_FIRST_ROW),
            computed("spread", RATE, "[t] -> in_sigma*SQRT([t])").ask(AFTER_FIRST_ROW),
            computed("lower", SIZE, "[median],[spread] -> [median]*EXP(-%s*[spread])".formatted(Z))
                .ask(AFTER_FIRST_ROW),
            computed("mean", SIZE, "[median],[spread] -> IFERROR([median]*EXP([spread]^2/2),\"\")"),
            computed("simulated", SIZE, "[t] -> " + median("[t]")),
            computed("share", PERCENT, "[t] -> " + SeededRuns.risk("[t]")),
            computed("chance", PERCENT, "[t] -> INDEX([diffused:],MATCH([t],[year:],0))/100")));
    sheet.questions();

    SeededRuns.write(sheet);
    sheet.check(
        "r",
        ("in_r,in_sigma,in_years -> IF(AND(in_K<>\"\",in_r>0),in_r,ABS(in_r)*in_years)"
                + "+in_sigma*(in_sigma/2+5*SQRT(ABS(in_years)))>%d -> @huge")
            .formatted(MAX_EXPONENT));
    sheet.points("limit", "0", "N(in_threshold)", "N(in_years)", "N(in_threshold)");
    sheet.hidden(plotted());
    sheet
        .draws()
        .value("N0", "10*RANDBETWEEN(12,60)")
        .value("r", "IF(RAND()<0.5,-1,1)*RANDBETWEEN(12,30)/1000")
        .value("sigma", "RANDBETWEEN(21,35)/100")
        .value("threshold", "ROUND([~N0]*RANDBETWEEN(15,30)/100,0)")
        .value("years", "10*RANDBETWEEN(3,6)")
        .value("seed", "RANDBETWEEN(1,99999)");
  }

  private static String median(String year) {
    return WithheldValues.when(RUNS_ALIKE, SeededRuns.size(Quantile.MEDIAN, year));
  }

  private static Chart fan() {
    List<ChartSeries> series = new ArrayList<>();
    for (int run = 1; run <= RUNS_DRAWN; run++) {
      series.add(FAINT.of("year", "run" + run));
    }
    series.add(SOLID.of("year", "middle"));
    series.add(DOTTED.of("year", "top"));
    series.add(DOTTED.of("year", "bottom"));
    series.add(DASHED.of("limit"));
    return chart("fan", series.toArray(ChartSeries[]::new));
  }

  private static Table plotted() {
    List<Field> columns = new ArrayList<>();
    columns.add(
        helper("year", "IF(data_ok,ROUND([plot.row]*in_years/%d,0),0)".formatted(POINTS - 1)));
    columns.add(TimeCourseParts.curve("fallen", "100*" + SeededRuns.risk("[year]")));
    columns.add(TimeCourseParts.curve("diffused", "100*" + diffusion("[year]")));
    columns.add(TimeCourseParts.curve("middle", SeededRuns.size(Quantile.MEDIAN, "[year]")));
    columns.add(TimeCourseParts.curve("top", SeededRuns.size(Quantile.HIGH, "[year]")));
    columns.add(TimeCourseParts.curve("bottom", SeededRuns.size(Quantile.LOW, "[year]")));
    for (int run = 1; run <= RUNS_DRAWN; run++) {
      columns.add(TimeCourseParts.curve("run" + run, SeededRuns.size(run - 1, "[year]")));
    }
    return table("plot", POINTS, columns.toArray(Field[]::new));
  }

  /** With no variation, the fall is certain or impossible. */
  private static String diffusion(String year) {
    return Placeholders.fill(
        "IF(in_sigma>1E-12,pop.EXTINCTIONRISK(${year},in_N0,in_threshold,in_r,in_sigma^2),"
            + "IF(LN(in_N0/in_threshold)+MIN(0,in_r*${year})<=0,1,0))",
        Map.of("year", year));
  }

  /** An end of Wilson's 95% interval for the risk, as a whole percentage. */
  private static String wilson(String sign) {
    return Placeholders.fill(
        "ROUND(100*(out_risk+${z}^2/2/${n}${sign}${z}*SQRT((out_risk*(1-out_risk)+${z}^2/4/${n})/${n}))"
            + "/(1+${z}^2/${n}),0)",
        Map.of("z", Z, "n", SeededRuns.RUNS, "sign", sign));
  }
}
