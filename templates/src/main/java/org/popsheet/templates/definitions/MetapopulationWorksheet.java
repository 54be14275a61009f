package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DASH_DOT;
import static org.popsheet.templates.layout.ChartSeries.Style.DIAMOND;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.gap;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.CHOICE;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import java.util.stream.Stream;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/** Patch occupancy under four models, and Pulliam's source that feeds a sink. */
final class MetapopulationWorksheet {
  private static final int SINK_YEARS = 30;

  /** Colonists come from occupied patches in models 2 and 4, and rescue patches in 3 and 4. */
  private static final String GAINS = "in_colonization*IF([internal],${f},1)*(1-${f})";

  private static final String LOSSES = "in_extinction*${f}*IF([rescued],1-${f},1)";

  private MetapopulationWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("f0", NOT_NEGATIVE, 0.1).headers("f₀;initial occupancy;ocupação inicial"),
            input("colonization", NOT_NEGATIVE, 0.4)
                .headers("c;colonisation;colonização")
                .usuallyAFraction(),
            input("extinction", NOT_NEGATIVE, 0.15).headers("e;extinção").usuallyAFraction(),
            input("model", CHOICE).headers("modelo").rules("text"),
            TimeCourseParts.endTime(30)),
        panel(
            "results",
            result("f_end", RATE, "[f$]"),
            result(
                    "f_star",
                    RATE,
                    "NOT([neutral]) -> pop.OCCUPANCYEQUILIBRIUM(in_colonization,in_extinction,[word])")
                .ask()));
    sheet.interpretation(
        "IF([neutral],@read.neutral,IF(AND([internal],in_f0=0),@read.noColonists,"
            + "IF(AND([rescued],in_f0=1),@read.full,IF(ISNUMBER(out_f_star),"
            + "IF(out_f_star<=0,@read.lost,IF(out_f_star>=1,@read.fills,@read.balance)),\"\"))))");
    sheet.paragraph("models");
    sheet.charts(
        22,
        chart(
                "models",
                SOLID.of("time", "levins.curve"),
                DASHED.of("time", "mainland.curve"),
                DOTTED.of("time", "rescue.curve"),
                DASH_DOT.of("time", "both.curve"))
            .yBetween(0, 1),
        chart("rates", SOLID.of("share", "gained"), DASHED.of("share", "lost"), DIAMOND.of("rest"))
            .xBetween(0, 1)
            .fromZero());
    sheet.table(
        table(
            "course",
            TimeCourseParts.TABLE_ROWS,
            TimeCourseParts.times(),
            computed("f", RATE, "CHOOSE([model],[mainland],[levins],[rescue],[both])"),
            computed("gains", RATE, "[f] -> " + at(GAINS, "[f]")).ask(),
            computed("losses", RATE, "[f] -> " + at(LOSSES, "[f]")).ask(),
            computed("net", RATE, "[gains],[losses] -> [gains]-[losses]"),
            gap(),
            share("mainland", "(1-${f})/${f}"),
            share("levins", "(1-${f})"),
            share("rescue", "1/${f}"),
            computed("both", RATE, TimeCourseParts.inThisRow("both.curve"))));
    sheet.notice(
        "withheld", "COUNT([mainland:],[levins:],[rescue:])<3*ROWS([f:]) -> @withheld.equilibrium");
    WithheldValues.define(sheet);
    sourceAndSink(sheet);
    sheet.questions();

    sheet.value(
        "model",
        Choices.numberOf(
            "in_model", "mainland continente", "levins", "rescue resgate", "both ambos"));
    sheet.value("word", "CHOOSE(MAX(1,[model]),\"mainland\",\"levins\",\"rescue\",\"both\")");
    sheet.value("internal", "OR([model]=2,[model]=4)");
    sheet.value("rescued", "[model]>2");
    sheet.value(
        "neutral",
        "IF(data_ok,ISERROR(pop.OCCUPANCYEQUILIBRIUM(in_colonization,in_extinction,[word])),FALSE)");
    sheet.check("model", "[model]=0 -> @model.unknown{in_model}");
    sheet.check("f0", "in_f0 -> in_f0>1 -> @share{in_f0}");
    curves(sheet);
    draws(sheet);
  }

  /**
   * A model's column of the visible table.
   *
   * @param ratio its gains over its losses if c and e were equal
   */
  private static Field share(String model, String ratio) {
    String share = TimeCourseParts.inThisRow(model + ".curve");
    String balanced =
        "ABS(in_colonization/in_extinction*%s-1)<%s"
            .formatted(at(ratio, share), WithheldValues.NEAR);
    return computed(model, RATE, WithheldValues.when(balanced, share));
  }

  private static void curves(Worksheet sheet) {
    sheet.points("rest", "N(out_f_star)", "out_f_star -> " + at(LOSSES, "out_f_star"));
    sheet.hidden(
        TimeCourseParts.smooth(
            "time",
            "0",
            "in_t_end",
            Stream.of("mainland", "levins", "rescue", "both")
                .map(model -> TimeCourseParts.curve(model + ".curve", occupancy("[time]", model)))
                .toArray(Field[]::new)));
    // Their crossing is the equilibrium, so a student sees them only after answering.
    sheet.value("answered", "OR(ISNUMBER(out_f_star),[neutral])");
    sheet.hidden(
        TimeCourseParts.smooth(
            "share",
            "0",
            "1",
            TimeCourseParts.curve("gained", "[answered]=TRUE -> " + at(GAINS, "[share]")),
            TimeCourseParts.curve("lost", "[answered]=TRUE -> " + at(LOSSES, "[share]"))));
  }

  private static void sourceAndSink(Worksheet sheet) {
    sheet.panels(
        panel(
            "sourceAndSink",
            input("source_size", POSITIVE, 200).headers("tamanho da fonte"),
            input("source_lambda", POSITIVE, 1.3).headers("lambda da fonte"),
            input("sink_lambda", NOT_NEGATIVE, 0.8).headers("lambda do sumidouro")),
        panel(
            "sinkResults",
            computed("surplus", SIZE, "in_source_size*(in_source_lambda-1)").ask(),
            computed("sink", SIZE, "[surplus] -> [surplus]/(1-in_sink_lambda)").ask()));
    sheet.paragraph("pulliam");
    sheet.chart(
        15,
        chart("sink", GUIDE.of("source"), SOLID.of("year", "fed"), DASHED.of("year", "cutOff"))
            .fromZero());
    sheet.check("source_lambda", "in_source_lambda -> in_source_lambda<1 -> @noSource");
    sheet.check("sink_lambda", "in_sink_lambda -> in_sink_lambda>=1 -> @noSink");
    sheet.points("source", "0", "N(in_source_size)", "" + SINK_YEARS, "N(in_source_size)");
    sheet.hidden(
        table(
            "years",
            SINK_YEARS + 1,
            helper("year", "[years.row]"),
            TimeCourseParts.curve("left", "[sink] -> IF([year]=0,[sink],[left-]*in_sink_lambda)"),
            TimeCourseParts.curve("fed", "[left] -> [sink]-[left]"),
            TimeCourseParts.curve("cutOff", "[left] -> [left]")));
  }

  /** Each equilibrium lies between 0 and 1, and the time ends well before it is reached. */
  private static void draws(Worksheet sheet) {
    sheet
        .draws()
        .value("kind", "RANDBETWEEN(1,3)")
        .value("model", "CHOOSE([~kind],@model.mainland,@model.levins,@model.rescue)")
        .value("high", "RANDBETWEEN(40,60)/100")
        .value("low", "RANDBETWEEN(18,28)/100")
        .value("colonization", "IF([~kind]=3,[~low],[~high])")
        .value("extinction", "IF([~kind]=3,[~high],[~low])")
        .value("f0", "(5*RANDBETWEEN(1,2)+RANDBETWEEN(1,4))/100")
        .value("t_end", "CHOOSE([~kind],3,8,4)")
        .value("source_size", "10*RANDBETWEEN(12,48)")
        .value("source_lambda", "RANDBETWEEN(112,145)/100")
        .value("sink_lambda", "RANDBETWEEN(60,88)/100");
  }

  private static String occupancy(String time, String model) {
    return "pop.OCCUPANCY(%s,in_f0,in_colonization,in_extinction,\"%s\")".formatted(time, model);
  }

  private static String at(String rate, String share) {
    return Placeholders.fill(rate, Map.of("f", share));
  }
}
