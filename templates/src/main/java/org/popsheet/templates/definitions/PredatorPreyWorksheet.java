package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DIAMOND;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.ChartSeries.Style.SQUARE;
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

import org.popsheet.templates.definitions.TwoSpeciesSteps.Species;
import org.popsheet.templates.layout.Worksheet;

/** A predator and its prey, from Lotka and Volterra's cycles to Rosenzweig and MacArthur's. */
final class PredatorPreyWorksheet {
  /** Enough for about ten wide cycles. */
  private static final int STEPS = 640;

  private static final Species PREY =
      new Species(
          "in_V0",
          "in_r",
          (v, p) -> "in_r*(1-%s/[capacity])-in_a*%s/(1+in_a*in_h*%s)".formatted(v, p, v));
  private static final Species PREDATOR =
      new Species("in_P0", "in_q", (v, p) -> "in_b*%s/(1+in_a*in_h*%s)-in_q".formatted(v, v));

  private PredatorPreyWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("V0", NOT_NEGATIVE, 300).headers("V₀;prey;presas"),
            input("P0", NOT_NEGATIVE, 12).headers("P₀;predators;predadores"),
            input("r", POSITIVE, 0.5).headers("rate;taxa").usuallyAFraction(),
            input("a", POSITIVE, 0.02).headers("attack rate;taxa de ataque").usuallyAFraction(),
            input("b", POSITIVE, 0.001).headers("conversion;conversão").usuallyAFraction(),
            input("q", POSITIVE, 0.2).headers("death rate;mortalidade").usuallyAFraction(),
            TimeCourseParts.optionalCapacity(),
            input("h", NOT_NEGATIVE, 0).headers("handling time;tempo de manipulação"),
            TimeCourseParts.endTime(60),
            TwoSpeciesSteps.mode()),
        panel(
            "results",
            result("V_end", SIZE, TwoSpeciesSteps.endSize(1)),
            result("P_end", SIZE, TwoSpeciesSteps.endSize(2)),
            result("V_star", SIZE, "[persists]=TRUE -> in_q/(in_b-in_q*in_a*in_h)").ask(),
            result(
                    "P_star",
                    SIZE,
                    "out_V_star -> in_r*(1-out_V_star/[capacity])*(1+in_a*in_h*out_V_star)/in_a")
                .ask()));
    sheet.interpretation(
        "IF(in_V0=0,IF(in_P0=0,@read.empty,@read.noPrey),IF(in_P0=0,@read.noPredators,"
            + "IF(NOT([persists]),IF([fed],@read.fewPrey,@read.slow),"
            + "IF(COUNT(out_V_star,out_P_star)<2,\"\","
            + "IF(ABS(out_V_star/in_V0-1)+ABS(out_P_star/in_P0-1)<1E-12,@read.still,"
            + "IF([discrete],IF(MIN(1,out_V_end,out_P_end)=0,@read.crash,@read.discrete),"
            + "IF(in_K=\"\",IF(in_h=0,@read.neutral,@read.growing),"
            + "IF(in_a*in_h*(in_K-2*out_V_star)>1,@read.cycle,@read.damped))))))))");
    TwoSpeciesSteps.write(sheet, STEPS, PREY, PREDATOR);
    sheet.chart(
        22, chart("sizes", SOLID.of("time", "curve1"), DASHED.of("time", "curve2")).fromZero());
    sheet.charts(
        22,
        chart(
                "plane",
                DOTTED.of("prey", "preyIsocline"),
                DASHED.of("predatorIsocline"),
                SOLID.of("curve1", "curve2"),
                SQUARE.of("start"),
                DIAMOND.of("equilibrium"))
            .fromZero(),
        chart(
                "response",
                SOLID.of("prey", "response"),
                GUIDE.of("prey", "typeI"),
                DASHED.of("prey", "typeII"),
                DOTTED.of("prey", "typeIII"))
            .fromZero());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TwoSpeciesSteps.times(),
            computed("V", SIZE, TwoSpeciesSteps.size(1)),
            computed("P", SIZE, TwoSpeciesSteps.size(2)),
            computed("each", RATE, "[V] -> in_a*[V]/(1+in_a*in_h*[V])").ask(),
            computed("born", TIME, "[V] -> in_r*[V]*(1-[V]/[capacity])").ask(),
            computed("eaten", TIME, "[each],[P] -> [each]*[P]").ask(),
            computed("preyRate", TIME, "[born],[eaten] -> [born]-[eaten]"),
            computed("predatorRate", TIME, "[eaten] -> in_b/in_a*[eaten]-in_q*[P]").ask()));
    sheet.questions();

    sheet.value("capacity", "IF(in_K=\"\",1E+300,in_K)");
    sheet.value("fed", "IF(data_ok,in_b*(1-1E-14)>in_q*in_a*in_h,FALSE)");
    sheet.value("persists", "IF([fed],in_q/(in_b-in_q*in_a*in_h)<[capacity]*(1-1E-14),FALSE)");
    curves(sheet);
    sheet
        .draws()
        .value("r", "RANDBETWEEN(40,90)/100")
        .value("a", "RANDBETWEEN(12,30)/1000")
        .value("b", "RANDBETWEEN(11,24)/10000")
        .value("q", "RANDBETWEEN(20,40)/100")
        .value("h", "ROUND([~b]/[~q]/[~a]*RANDBETWEEN(22,30)/100,2)")
        .value("K", "ROUND([~q]/[~b]*RANDBETWEEN(75,90)/10,-1)")
        .value("V0", "ROUND([~q]/[~b]*RANDBETWEEN(20,28)/10,-1)")
        .value("P0", "ROUND([~r]/[~a]*RANDBETWEEN(50,70)/100,0)")
        .value("t_end", "10*RANDBETWEEN(3,5)");
  }

  /** The isoclines pass through the answers, so that a student's copy gives none away. */
  private static void curves(Worksheet sheet) {
    sheet.value(
        "mostPrey",
        "IF(data_ok,1.1*MAX(IF([drawable],MAX([curve1:]),in_V0),N(out_V_star),N(in_K)/1.1),1)");
    sheet.value(
        "mostPredators",
        "IF(data_ok,1.1*MAX(IF([drawable],MAX([curve2:]),in_P0),N(out_P_star)),1)");
    sheet.value(
        "height",
        "data_ok -> IF([persists],IFERROR(out_P_star/%s,\"\"),in_r/in_a)"
            .formatted(isoclineShape("out_V_star")));
    // With no handling time, types II and III get one that shows their shape.
    sheet.value("half", "IFERROR(IF(in_h>0,1/(in_a*in_h),[mostPrey]/3),1)");
    sheet.points(
        "predatorIsocline",
        "N(out_V_star)",
        "out_V_star -> 0",
        "N(out_V_star)",
        "out_V_star -> [mostPredators]");
    sheet.points("start", "N(in_V0)", "data_ok -> in_P0");
    sheet.points("equilibrium", "N(out_V_star)", "out_V_star,out_P_star -> out_P_star");
    sheet.hidden(
        TimeCourseParts.smooth(
            "prey",
            "0",
            "[mostPrey]",
            TimeCourseParts.curve(
                "preyIsocline",
                "[height] -> [prey]<=[capacity]*(1+1E-9) -> MAX(0,[height]*%s)"
                    .formatted(isoclineShape("[prey]"))),
            TimeCourseParts.curve("response", "in_a*[prey]/(1+in_a*in_h*[prey])"),
            TimeCourseParts.curve("typeI", "[prey]*in_h<=[half]*in_h -> in_a*[prey]"),
            TimeCourseParts.curve("typeII", "in_a*[half]*[prey]/([half]+[prey])"),
            TimeCourseParts.curve(
                "typeIII", "in_a*[half]*([prey]/[half])^2/(1+([prey]/[half])^2)")));
  }

  /** The prey's isocline, over its height r/a at V = 0. */
  private static String isoclineShape(String prey) {
    return "((1-%s/[capacity])*(1+in_a*in_h*%s))".formatted(prey, prey);
  }
}
