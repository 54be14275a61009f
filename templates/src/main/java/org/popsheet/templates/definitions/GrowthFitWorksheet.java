package org.popsheet.templates.definitions;

import static org.popsheet.templates.definitions.StoredValueFormulas.calledOnce;
import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DATA;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTS;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.LABEL;
import static org.popsheet.templates.layout.InputDomain.NUMBER;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import java.util.stream.IntStream;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/** Logistic and exponential curves fitted to counts, beside the student's own guess. */
final class GrowthFitWorksheet {
  /** The rows of the example, and so of a handout. */
  private static final int DAYS = 17;

  /** Keeps e^(rt) well within a spreadsheet's numbers. */
  private static final int MAX_EXPONENT = 600;

  /** A curve that explains less than this share of the variation follows mostly noise. */
  private static final double MIN_CLEAR_R2 = 0.5;

  /** Such a curve is no better than a flat line if noise alone would do as well this often. */
  private static final double MAX_CHANCE = 0.01;

  private static final String WHEN_GUESS_GIVEN = "in_guess_N0,in_guess_r,in_guess_K -> ";

  private GrowthFitWorksheet() {}

  static void write(Worksheet sheet) {
    Field counts =
        input("count", NUMBER, 2, 3, 22, 16, 39, 52, 54, 47, 50, 76, 69, 51, 57, 70, 53, 59, 57)
            .headers(
                "contagem;N;population;população;abundance;abundância;individuals;indivíduos;"
                    + "number of animals;número de animais;density;densidade;size;tamanho;"
                    + "biomass;biomassa;cells;células;OD;DO;optical density;densidade óptica;"
                    + "absorbance;absorbância;abs;number;número")
            .rules("gaps");
    sheet.panels(
        panel(
            "fit",
            result("N0", TIME, ifCurveFits(logistic("N0"))),
            result("r", RATE, ifCurveFits(logistic("r"))).unit("[per]"),
            // The one cell that shows a failed fit as an error, so that a batch reports the reason.
            result("K", TIME, "NOT(no_trend) -> " + logistic("K")),
            result("se_r", RATE, ifCurveFits(calledOnce(sheet, "se_r", logistic("ser"))))
                .unit("[per]"),
            result("se_K", TIME, ifCurveFits(calledOnce(sheet, "se_K", logistic("seK")))),
            result("R2", RATE, calledOnce(sheet, "R2", logistic("R2"))),
            computed("max_rate", TIME, "out_r,out_K -> out_r>0 -> out_r*out_K/4")
                .unit("[individualsPer]")
                .ask(),
            input("unit", LABEL, "")
                .headers("time unit;unidade de tempo")
                .rules("unit text cleared optional")),
        panel(
            "guess",
            input("guess_N0", POSITIVE, 2).rules("cleared optional"),
            input("guess_r", NUMBER, 0.7944).rules("cleared optional").unit("[per]"),
            input("guess_K", POSITIVE, 64).rules("cleared optional"),
            computed("guess_squares", SIZE, sumOfSquares("guess_residual")).ask(),
            computed("logistic_squares", SIZE, sumOfSquares("residual")).ask(),
            computed(
                "exponential_squares",
                SIZE,
                calledOnce(sheet, "exponential_squares", exponential("RSS"))),
            computed("exponential_r", RATE, calledOnce(sheet, "exponential_r", exponential("r")))
                .unit("[per]")));
    sheet.value("per", "IF(in_unit=\"\",IF([dated],@per.dates,@per.unknown),@per.known{in_unit})");
    sheet.value("individualsPer", "@per.individuals{[per]}");
    sheet.interpretation(
        "IF(ISNA(out_K),@read.stale,IF(ISERR(out_K),@read.failed,IF(no_trend,@read.flat,"
            + "IF(out_r<0,IF(out_N0<out_K,@read.down,@read.runaway),"
            + "IF(out_N0>out_K,@read.above,@read.up))"
            + "&IF(ISNUMBER(out_se_K),IF(out_se_K>out_K/4,\" \"&@read.vague,\"\"),\" \"&@read.few)"
            + "&\" \"&IF([stale],@read.staleIntervals,@read.more))))");
    GrowthFitBlank.write(sheet);
    // The F test of three parameters against one has the p-value (1 − R²)^((n − 3)/2).
    sheet.named(
        "no_trend",
        "IF(ISNUMBER(out_R2),IF(out_R2<%s,(1-MAX(0,out_R2))^((COUNT(in_count)-3)/2)>%s,FALSE),FALSE)"
            .formatted(MIN_CLEAR_R2, MAX_CHANCE));
    sheet.value("explained", "out_R2 -> ROUND(100*MAX(0,out_R2),0)");
    sheet.notice(
        "flat",
        "out_R2 -> out_R2<"
            + MIN_CLEAR_R2
            + " -> IF(no_trend,@flat.none{[explained]},@flat{[explained]})");
    sheet.note("credit", counts.isExample());
    sheet.chart(
        17,
        chart(
                "fit",
                DATA.of("time", "net"),
                SOLID.of("at", "fitted"),
                DOTTED.of("at", "unlimited"),
                DASHED.of("at", "guessed"))
            .fromZero());
    sheet.chart(11, chart("residuals", DOTS.of("time", "miss")));
    sheet.noteOnStoredValues();
    sheet.questions();
    sheet.table(
        table(
            "counts",
            input("time", NUMBER, IntStream.range(0, DAYS).boxed().toArray())
                .headers(
                    "t;tempo;day;dia;days;dias;year;ano;date;data;hour;hora;hours;horas;"
                        + "week;semana;month;mês")
                .rules("sort"),
            counts,
            GrowthFitBlank.input(DAYS),
            GrowthFitBlank.netCounts(),
            computed("logistic", TIME, "[fit_t] -> pop.LOGISTIC([fit_t],out_N0,out_r,out_K)"),
            computed("residual", TIME, "[net],[logistic] -> [net]-[logistic]").ask(),
            computed(
                "exponential",
                TIME,
                "[exponential_t] -> [exponential_N0]*EXP([exponential_r]*[exponential_t])"),
            computed(
                    "guess",
                    TIME,
                    "[guess_t]<>\"\" -> in_guess_K/(1+(in_guess_K/in_guess_N0-1)*EXP(-in_guess_r*[guess_t]))")
                .ask(),
            computed("guess_residual", TIME, "[net],[guess] -> [net]-[guess]").ask(),
            timeIfDefined("fit_t", "out_N0", "out_r", "out_K"),
            timeIfDefined("guess_t", "in_guess_N0", "in_guess_r", "in_guess_K"),
            helper(
                "exponential_t",
                "[exponential_N0],[exponential_r] -> [exponential_r]*([time]-[first])<"
                    + MAX_EXPONENT
                    + " -> [time]-[first]"),
            helper(
                "miss",
                "IF(AND(NOT(ISNUMBER(out_K)),COUNT([net],[exponential])=2),[net]-[exponential],"
                    + "IF(ISNUMBER([residual]),[residual],\"\"))"),
            GrowthFitBlank.subtracted(),
            GrowthFitBlank.checkBlank(),
            GrowthFitBlank.checkNetCount()));
    GrowthFitIntervals.write(sheet);
    GrowthFitDates.write(sheet);

    sheet.check("length", "COUNT(in_count)<3 -> @short{COUNT(in_count)}");
    sheet.value("first", "MIN(in_time)");
    sheet.value("last", "MAX(in_time)");
    sheet.value("exponential_N0", "[exponential_r] -> IFERROR(" + exponential("N0") + ",\"\")");
    sheet.hidden(
        TimeCourseParts.smooth(
            "at",
            "[first]",
            "[last]",
            TimeCourseParts.curve("fitted", fitted("[at]")),
            TimeCourseParts.curve("unlimited", unlimited("[at]")),
            TimeCourseParts.curve("guessed", "COUNT([guess:])>0 -> " + guessed("[at]"))
                .hideFromStudents()));
    sheet
        .draws()
        .value("K", "10*RANDBETWEEN(15,90)")
        .value("r", "RANDBETWEEN(50,80)/100")
        .value("N0", "[~K]*RANDBETWEEN(25,50)/1000")
        .column(
            "count",
            DAYS,
            "ROUND([~K]/(1+([~K]/[~N0]-1)*EXP(-[~r]*[~row]))*RANDBETWEEN(90,110)/100,0)")
        .value("guess_N0", "ROUND(0.7*[~N0],0)")
        .value("guess_r", "ROUND([~r]*RANDBETWEEN(80,95)/100,2)")
        .value("guess_K", "ROUND([~K]*RANDBETWEEN(110,120)/100,-1)");
  }

  /**
   * The time since the first count, where a logistic curve has a value that a spreadsheet can hold.
   */
  private static Field timeIfDefined(String key, String start, String rate, String capacity) {
    return helper(
        key,
        Placeholders.fill(
            "data_ok -> [time],${N0},${r},${K} -> ${r}*${t}>-${limit} -> "
                + "1+(${K}/${N0}-1)*EXP(-${r}*${t})>0 -> ${t}",
            Map.of(
                "N0",
                start,
                "r",
                rate,
                "K",
                capacity,
                "t",
                "([time]-[first])",
                "limit",
                MAX_EXPONENT)));
  }

  /** Empty text where no curve fits best, or the best is no better than a flat line. */
  static String ifCurveFits(String formula) {
    return "NOT(no_trend) -> " + StoredValueFormulas.unlessFitFailed(formula);
  }

  static String logistic(String output) {
    return "pop.LOGISTICFIT(in_time,[net:],\"" + output + "\",[first])";
  }

  private static String exponential(String output) {
    return "pop.EXPONENTIALFIT(in_time,[net:],\"" + output + "\",[first])";
  }

  private static String fitted(String time) {
    return "out_N0,out_r,out_K -> IFERROR(pop.LOGISTIC(%s-[first],out_N0,out_r,out_K),\"\")"
        .formatted(time);
  }

  private static String unlimited(String time) {
    return "[exponential_N0],[exponential_r] -> "
        + "IFERROR(pop.EXPONENTIAL(%s-[first],[exponential_N0],[exponential_r]),\"\")"
            .formatted(time);
  }

  private static String guessed(String time) {
    return WHEN_GUESS_GIVEN
        + "IFERROR(pop.LOGISTIC(%s-[first],in_guess_N0,in_guess_r,in_guess_K),\"\")"
            .formatted(time);
  }

  private static String sumOfSquares(String column) {
    return "COUNT([%s:])=COUNT(in_count) -> SUMSQ([%s:])".formatted(column, column);
  }
}
