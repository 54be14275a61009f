package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DIAMOND;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.ChartSeries.Style.SQUARE;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import org.popsheet.templates.definitions.TwoSpeciesSteps.Species;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/** Lotka-Volterra competition: the isoclines, the outcome that they foretell, and the path. */
final class CompetitionWorksheet {
  private static final int STEPS = 320;

  /** An isocline is cut off at this many times the other species' largest size. */
  private static final int MAX_REACH = 4;

  private static final Species FIRST =
      new Species(
          "in_N1", "in_r1", (n1, n2) -> "in_r1*((in_K1-%s-in_alpha*%s)/in_K1)".formatted(n1, n2));
  private static final Species SECOND =
      new Species(
          "in_N2", "in_r2", (n1, n2) -> "in_r2*((in_K2-%s-in_beta*%s)/in_K2)".formatted(n2, n1));

  private CompetitionWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("N1", NOT_NEGATIVE, 20).headers("N₁"),
            input("N2", NOT_NEGATIVE, 20).headers("N₂"),
            input("r1", POSITIVE, 0.4).headers("r₁").usuallyAFraction(),
            input("r2", POSITIVE, 0.8).headers("r₂").usuallyAFraction(),
            input("K1", POSITIVE, 1000).headers("K₁"),
            input("K2", POSITIVE, 800).headers("K₂"),
            input("alpha", NOT_NEGATIVE, 0.7).headers("α;alfa"),
            input("beta", NOT_NEGATIVE, 0.5).headers("β"),
            TimeCourseParts.endTime(50),
            TwoSpeciesSteps.mode()),
        panel(
            "results",
            result("N1_end", SIZE, TwoSpeciesSteps.endSize(1)),
            result("N2_end", SIZE, TwoSpeciesSteps.endSize(2)),
            computed("halts1", SIZE, "in_alpha>0 -> in_K1/in_alpha").ask(),
            computed("halts2", SIZE, "in_beta>0 -> in_K2/in_beta").ask(),
            computed("meet1", SIZE, "[slanted]=TRUE -> (in_K1-in_alpha*in_K2)/(1-in_alpha*in_beta)")
                .ask(),
            computed("meet2", SIZE, "[slanted]=TRUE -> (in_K2-in_beta*in_K1)/(1-in_alpha*in_beta)")
                .ask(),
            result(
                    "outcome",
                    PLAIN,
                    "IFERROR(pop.COMPETITIONOUTCOME(in_K1,in_K2,in_alpha,in_beta),\"\")")
                .ask()));
    sheet.interpretation(
        "IF(in_N1+in_N2=0,@read.empty,IF(MIN(in_N1,in_N2)=0,@read.alone,"
            + "IF([coincide],@read.same,IF(OR(out_outcome=1,out_outcome=2,out_outcome=3,out_outcome=4),"
            + "CHOOSE(out_outcome,@read.first,@read.second,@read.both,@read.either)"
            + "&IF(AND([discrete],MAX(in_r1,in_r2)>1),\" \"&@read.overshoot,\"\"),\"\"))))");
    TwoSpeciesSteps.write(sheet, STEPS, FIRST, SECOND);
    sheet.paragraph("outcomes");
    sheet.charts(
        22,
        chart("sizes", SOLID.of("time", "curve1"), DASHED.of("time", "curve2")).fromZero(),
        chart(
                "plane",
                DOTTED.of("isocline1"),
                DASHED.of("isocline2"),
                SOLID.of("curve1", "curve2"),
                SQUARE.of("start"),
                DIAMOND.of("crossing"))
            .fromZero());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TwoSpeciesSteps.times(),
            computed("size1", SIZE, TwoSpeciesSteps.size(1)),
            computed("size2", SIZE, TwoSpeciesSteps.size(2)),
            computed("unused1", RATE, "[size1] -> (in_K1-[size1]-in_alpha*[size2])/in_K1").ask(),
            computed("unused2", RATE, "[size2] -> (in_K2-[size2]-in_beta*[size1])/in_K2").ask(),
            computed("rate1", TIME, "[unused1],[size1] -> in_r1*[size1]*[unused1]").ask(),
            computed("rate2", TIME, "[unused2],[size2] -> in_r2*[size2]*[unused2]").ask(),
            computed("share", PERCENT, "N([size1])+N([size2])>0 -> [size1]/([size1]+[size2])")));
    sheet.questions();

    sheet.value("slanted", "IF(data_ok,ABS(1-in_alpha*in_beta)>1E-14,FALSE)");
    sheet.value(
        "coincide",
        "IF(data_ok,ISERROR(pop.COMPETITIONOUTCOME(in_K1,in_K2,in_alpha,in_beta)),FALSE)");
    plane(sheet);
    draws(sheet);
  }

  /** The isoclines are drawn from the answers, so that a student's copy gives none away. */
  private static void plane(Worksheet sheet) {
    sheet.value("reach1", reach("[halts1]", "in_alpha", "MAX(in_K2,in_N2)"));
    sheet.value("reach2", reach("[halts2]", "in_beta", "MAX(in_K1,in_N1)"));
    sheet.points(
        "isocline1",
        "N(in_K1)",
        "0",
        "[reach1] -> IF(N([halts1])>0,in_K1*(1-[reach1]/[halts1]),in_K1)",
        "[reach1] -> [reach1]");
    sheet.points(
        "isocline2",
        "0",
        "N(in_K2)",
        "[reach2] -> [reach2]",
        "[reach2] -> IF(N([halts2])>0,in_K2*(1-[reach2]/[halts2]),in_K2)");
    sheet.points("start", "N(in_N1)", "data_ok -> in_N2");
    sheet.points(
        "crossing", "MAX(0,N([meet1]))", "[meet1],[meet2] -> MIN([meet1],[meet2])>0 -> [meet2]");
  }

  /** How far an isocline is drawn along the other species' axis, which it may never meet. */
  private static String reach(String intercept, String effect, String largest) {
    return Placeholders.fill(
        "data_ok -> IF(N(${intercept})>0,MIN(${intercept},${most}*${largest}),"
            + "IF(${effect}=0,1.2*${largest},\"\"))",
        Map.of("intercept", intercept, "effect", effect, "largest", largest, "most", MAX_REACH));
  }

  /** The four outcomes are equally likely, and the time ends before the path gives one away. */
  private static void draws(Worksheet sheet) {
    String strongOrWeak = "IF(RAND()<0.5,RANDBETWEEN(45,70),RANDBETWEEN(130,160))/100";
    sheet
        .draws()
        .value("K1", "10*RANDBETWEEN(60,120)")
        .value("K2", "10*RANDBETWEEN(60,120)")
        .value("alpha", "ROUND([~K1]/[~K2]*" + strongOrWeak + ",2)")
        .value("beta", "ROUND([~K2]/[~K1]*" + strongOrWeak + ",2)")
        .value("N1", "RANDBETWEEN(20,50)")
        .value("N2", "RANDBETWEEN(20,50)")
        .value("r1", "RANDBETWEEN(25,38)/100")
        .value("r2", "RANDBETWEEN(25,38)/100")
        .value("t_end", "10");
  }
}
