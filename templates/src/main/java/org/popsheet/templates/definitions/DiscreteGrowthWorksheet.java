package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.ChartSeries.Style.SPECKS;
import static org.popsheet.templates.layout.ChartSeries.Style.THIN;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.gap;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.WHOLE;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.popsheet.density.DiscreteLogistic;
import org.popsheet.density.Ricker;
import org.popsheet.templates.layout.Chart;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/** The discrete logistic and Ricker maps: overshoot, cycles and chaos as r rises. */
final class DiscreteGrowthWorksheet {
  private static final int MAX_STEPS = 1000;
  private static final int STEPS_PLOTTED = 100;
  private static final int COBWEB_STEPS = 30;

  /** Far beyond any population, and e^r is still well within a spreadsheet's numbers. */
  private static final int MAX_RATE = 100;

  /** In chaos, a difference in the last digit has not grown to be seen within so many steps. */
  private static final int STEPS_BEFORE_ROUNDING_SHOWS = 30;

  /** Where the bifurcation diagrams start: a little before the first cycle. */
  private static final double LOWEST_RATE = 1.8;

  /**
   * One of the two maps.
   *
   * @param key its column in the visible table, and the start of its other keys
   * @param next the formula of the next size, from that of a size
   * @param widest the formula of the largest size in its cobweb diagram
   * @param highestRate where its bifurcation diagram ends
   * @param highestShare the top of that diagram, as a share of K
   */
  private record Model(
      String key,
      UnaryOperator<String> next,
      String widest,
      double highestRate,
      double highestShare,
      DoubleFunction<DoubleUnaryOperator> trajectoryAtRate) {}

  private static final Model LOGISTIC =
      new Model(
          "logistic",
          n -> "MAX(0,%s+in_r*%s*(1-%s/in_K))".formatted(n, n, n),
          "in_K*(1+1/MAX(in_r,2))",
          3,
          1.4,
          r -> DiscreteLogistic.of(0.3, r, 1).trajectory());
  private static final Model RICKER =
      new Model(
          "ricker",
          n -> "%s*EXP(in_r*(1-%s/in_K))".formatted(n, n),
          "in_K*MAX(1.5,1.1*EXP(in_r-1)/MAX(in_r,1))",
          3.6,
          4,
          r -> Ricker.of(0.3, r, 1).trajectory());

  private DiscreteGrowthWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            TimeCourseParts.startingSize(20),
            input("r", NOT_NEGATIVE, 2.3).headers("rate;taxa"),
            TimeCourseParts.capacity(500),
            input("steps", WHOLE, 30).headers("passos;generations;gerações")),
        panel(
            "results",
            result("N_end", SIZE, sizeAt(LOGISTIC, "in_steps")),
            computed("ricker_end", SIZE, sizeAt(RICKER, "in_steps")),
            computed("slope", RATE, "1-in_r").ask()));
    // The thresholds are √6 and the onset of chaos for the logistic map, then the same for
    // Ricker's.
    sheet.interpretation(
        "[slope] -> IF(in_N0=0,@read.empty,IF(OR(in_r=0,in_N0=in_K),@read.level,"
            + "IF(MIN(1,[logistic.size:])=0,@read.crash,@read.logistic&\" \"&"
            + behaviour("SQRT(6)", "2.5699", "IF(in_r>3,@read.doomed,@read.chaos)")
            + ")&\" \"&@read.ricker&\" \"&"
            + behaviour("2.5265", "2.6924", "@read.chaos")
            + "))");
    sheet.notice(
        "chaos",
        "AND(in_r>2.5699,in_steps>%d,in_N0>0,in_N0<>in_K) -> @rounding"
            .formatted(STEPS_BEFORE_ROUNDING_SHOWS));
    sheet.chart(
        16,
        chart(
                "sizes",
                GUIDE.of("capacity"),
                JOINED.of("step", "logistic.plotted"),
                DASHED.of("step", "ricker.plotted"))
            .fromZero());
    sheet.charts(18, cobweb(sheet, LOGISTIC), cobweb(sheet, RICKER));
    sheet.charts(22, bifurcations(sheet, LOGISTIC), bifurcations(sheet, RICKER));
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            axis("t", "[course.row]"),
            computed("logistic", SIZE, "IF([t]=0,in_N0,MAX(0,N([logistic-])+N([change-])))")
                .ask(AFTER_FIRST_ROW),
            computed("unused", RATE, "[logistic] -> 1-[logistic]/in_K"),
            computed("change", SIZE, "[unused] -> in_r*[logistic]*[unused]").ask(),
            gap(),
            computed("ricker", SIZE, "IF([t]=0,in_N0,N([ricker-])*N([factor-]))")
                .ask(AFTER_FIRST_ROW),
            computed("room", RATE, "[ricker] -> 1-[ricker]/in_K"),
            computed("factor", RATE, "[room] -> EXP(in_r*[room])").ask()));
    sheet.questions();

    sheet.check(
        "steps",
        "in_steps -> OR(in_steps<1,in_steps>%d) -> @range{%d}".formatted(MAX_STEPS, MAX_STEPS));
    sheet.check("r", "in_r -> in_r>%d -> @tooFast{%d}".formatted(MAX_RATE, MAX_RATE));
    sheet.points("capacity", "0", "N(in_K)", "[step$]", "N(in_K)");
    sheet.value("last", "IF(data_ok,in_steps,0)");
    sheet.hidden(table("run", MAX_STEPS + 1, sizes(LOGISTIC), sizes(RICKER)));
    sheet.hidden(
        table(
            "plot",
            STEPS_PLOTTED + 1,
            helper("step", "MIN([plot.row],[last])"),
            TimeCourseParts.curve("logistic.plotted", sizeAt(LOGISTIC, "[step]")),
            TimeCourseParts.curve("ricker.plotted", sizeAt(RICKER, "[step]"))));
    // Short of chaos, where a rounded step would spoil the ones after it.
    sheet
        .draws()
        .value("K", "10*RANDBETWEEN(30,150)")
        .value("N0", "RANDBETWEEN(3,60)")
        .value("r", "IF(RAND()<0.4,RANDBETWEEN(160,195),RANDBETWEEN(205,244))/100")
        .value("steps", "10*RANDBETWEEN(3,5)");
  }

  private static String behaviour(String fourCycleRate, String chaosRate, String beyond) {
    return ("IF(in_r<=1,@read.smooth,IF(in_r<=2,@read.damped,"
            + "IF(in_r<=%s,@read.two,IF(in_r<=%s,@read.longer,%s))))")
        .formatted(fourCycleRate, chaosRate, beyond);
  }

  /** Goes on from the visible table, so that a student's copy works out none of its steps. */
  private static Field sizes(Model model) {
    String above = "[" + model.key() + ".size-]";
    return helper(
        model.key() + ".size",
        Placeholders.fill(
            "IF([run.row]>[last],\"\",IF([run.row]<${rows},"
                + "IF(COUNT(INDEX([${key}:],[run.row]+1))=1,INDEX([${key}:],[run.row]+1),\"\"),"
                + "IFERROR(${next},\"\")))",
            Map.of(
                "rows",
                TimeCourseParts.TABLE_ROWS,
                "key",
                model.key(),
                "next",
                "IF(ISNUMBER(%s),%s,\"\")".formatted(above, model.next().apply(above)))));
  }

  private static String sizeAt(Model model, String step) {
    String size = "INDEX([%s.size:],%s+1)".formatted(model.key(), step);
    return "ISNUMBER(%s) -> %s".formatted(size, size);
  }

  /** From the axis up to the curve, across to the diagonal, and so on. */
  private static Chart cobweb(Worksheet sheet, Model model) {
    String web = model.key() + ".web";
    String from = model.key() + ".from";
    String to = model.key() + ".to";
    String diagonal = model.key() + ".diagonal";
    String end = "[" + from + "$]";
    sheet.hidden(
        TimeCourseParts.smooth(
            from,
            "0",
            "MAX(in_N0,%s)".formatted(model.widest()),
            TimeCourseParts.curve(to, model.next().apply("[" + from + "]"))));
    sheet.hidden(
        table(
            web,
            2 * COBWEB_STEPS + 1,
            TimeCourseParts.curve(web + ".x", sizeAt(model, "INT([%s.row]/2)".formatted(web))),
            TimeCourseParts.curve(
                web + ".y",
                sizeAt(model, "INT(([%s.row]+1)/2)".formatted(web))
                    + "*MIN(1,[%s.row])".formatted(web))));
    sheet.points(diagonal, "0", "0", end, end);
    return chart(web, GUIDE.of(diagonal), DASHED.of(from, to), THIN.of(web)).fromZero();
  }

  private static Chart bifurcations(Worksheet sheet, Model model) {
    String points = model.key() + ".settled";
    String rate = model.key() + ".rate";
    sheet.fixedPoints(
        points,
        BifurcationDiagram.points(LOWEST_RATE, model.highestRate(), model.trajectoryAtRate()));
    sheet.points(rate, "N(in_r)", "0", "N(in_r)", "" + model.highestShare());
    return chart(points, SPECKS.of(points), DASHED.of(rate))
        .xBetween(LOWEST_RATE, model.highestRate())
        .yBetween(0, model.highestShare());
  }
}
