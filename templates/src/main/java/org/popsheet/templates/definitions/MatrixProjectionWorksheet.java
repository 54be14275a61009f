package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.bars;
import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.DASH_DOT;
import static org.popsheet.templates.layout.ChartSeries.Style.DOTTED;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.MatrixBlock.STAGE_ROOM;
import static org.popsheet.templates.layout.MatrixBlock.matrix;
import static org.popsheet.templates.layout.MatrixBlock.matrixBlock;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.List;
import org.popsheet.templates.layout.Worksheet;

/** A stage-structured population: its projection, stable structure and elasticities. */
final class MatrixProjectionWorksheet {
  /** A perennial herb. Made up. */
  private static final List<List<Number>> EXAMPLE =
      List.of(
          List.of(0, 0, 1.2, 4.5),
          List.of(0.25, 0.4, 0, 0),
          List.of(0, 0.3, 0.5, 0.1),
          List.of(0, 0, 0.25, 0.7));

  private static final int STAGES = EXAMPLE.size();
  private static final int STEPS = 20;

  /**
   * With larger entries the projection could outgrow a spreadsheet's numbers, and is left empty.
   */
  private static final String MAX_PROJECTED_ENTRY = "1E+12";

  private static final String STAGE_LABEL = "INDEX([matrix.tops:],1,[%s.j])&\"\"";

  private MatrixProjectionWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "inputs",
            input("start", NOT_NEGATIVE, 50).headers("início"),
            computed("count", COUNT, "stages")),
        panel(
            "results",
            result("lambda", RATE, "pop.MATRIXLAMBDA(matrix_in_use)"),
            computed("r", RATE, "out_lambda -> out_lambda>0 -> pop.LAMBDATOR(out_lambda)").ask(),
            result(
                "damping",
                RATE,
                StoredValueFormulas.emptyIfNoAnswer("pop.DAMPINGRATIO(matrix_in_use)"))));
    sheet.interpretation(
        "IF(ISERROR(out_lambda),@read.stale,IF(out_lambda=0,@read.ends,"
            + "IF(ABS(out_lambda-1)<1E-9,@read.level,IF(out_lambda>1,@read.up,@read.down)))"
            + "&IF(COUNT([w^],[v^])<2,\" \"&@read.noVectors,IF(ISNUMBER(out_damping),"
            + "IF(out_damping<1+1E-9,\" \"&@read.cycles,\"\"),\"\"))&IF(ISNA(out_damping),\" \"&@read.stored,\"\"))");
    sheet.notice("percent", "stages>1 -> MAX(OFFSET([matrix:],1,0,stages-1))>1 -> @aboveOne");
    double sum = EXAMPLE.stream().flatMap(List::stream).mapToDouble(Number::doubleValue).sum();
    sheet.note(
        "madeUp", "AND([stages]=%d,ABS(SUM([matrix:])-%s)<1E-9)".formatted(STAGES, (float) sum));
    sheet.charts(
        23,
        chart(
                "projection",
                SOLID.of("projection.sides", "projection.0"),
                DASHED.of("projection.sides", "projection.1"),
                DOTTED.of("projection.sides", "projection.2"),
                DASH_DOT.of("projection.sides", "projection.3"))
            .namedBy("projection")
            .fromZero(),
        bars("structure", SOLID.of("stage", "w"), SOLID.of("stage", "influence"))
            .fromZero()
            .percent());
    sheet.matrixBlock(matrix("matrix", EXAMPLE));
    sheet.noteOnStoredValues();
    sheet.questions();
    sheet.table(
        table(
                "stages",
                STAGES,
                axis("stage", "INDEX([matrix.tops:],1,[stages.row]+1)&\"\""),
                axis("initial", "in_start").overtyped(NOT_NEGATIVE),
                computed(
                        "w",
                        RATE,
                        StoredValueFormulas.emptyIfNoAnswer("pop.STABLESTAGE(matrix_in_use)"))
                    .array(),
                computed(
                        "v",
                        RATE,
                        StoredValueFormulas.emptyIfNoAnswer("pop.STAGEVALUE(matrix_in_use)"))
                    .array(),
                computed(
                    "influence",
                    RATE,
                    "COUNT([elasticity:])=stages^2 -> INDEX([share:],[stages.row]+1)"))
            .stretchedTo("[stages]")
            .withRoomFor(STAGE_ROOM));
    sheet.matrixBlock(
        matrixBlock("elasticity", STAGES, STAGES)
            .labels(STAGE_LABEL.formatted("elasticity"), "INDEX([stage:],[elasticity.i])")
            .cells(RATE, "[sensitivity] -> [matrix]*[sensitivity]/out_lambda")
            .stretchedTo("[stages]", "[stages]")
            .withRoomFor(STAGE_ROOM, STAGE_ROOM)
            .ask(0, STAGES));
    sheet.matrixBlock(
        matrixBlock("projection", STEPS + 1, STAGES)
            .labels(STAGE_LABEL.formatted("projection"), "[projection.i]-1")
            .firstRow("[bounded] -> N(INDEX([initial:],[projection.j]))")
            .cells(
                SIZE,
                "COUNT([projection.above:],[projection-])>stages -> "
                    + "SUMPRODUCT(OFFSET([matrix.tops:],COLUMN()-1,0),[projection.above:])")
            .stretchedTo("", "[stages]")
            .withRoomFor(STEPS + 1, STAGE_ROOM)
            .ask(1, 1));

    sheet.named("stages", "[matrix.size]");
    sheet.value("bounded", "data_ok -> MAX([matrix:])<" + MAX_PROJECTED_ENTRY + " -> 1");
    sheet.hidden(
        matrixBlock("sensitivity", STAGES, STAGES)
            .hideFromStudents()
            .labels("INDEX([w:],[sensitivity.j])", "INDEX([v:],[sensitivity.i])")
            .cells(
                RATE,
                "[scale],[sensitivity.side],[sensitivity.top] -> [sensitivity.side]*[sensitivity.top]/[scale]")
            .stretchedTo("[stages]", "[stages]")
            .withRoomFor(STAGE_ROOM, STAGE_ROOM));
    sheet.hidden(
        table(
                "shares",
                STAGES,
                helper("share", "SUM(OFFSET([elasticity.sides:],0,[shares.row]+1))"))
            .stretchedTo("[stages]")
            .withRoomFor(STAGE_ROOM));
    sheet.value(
        "scale",
        "out_lambda,[w^],[v^] -> out_lambda*SUMPRODUCT([w:],[v:])>0 -> SUMPRODUCT([w:],[v:])");
    sheet.check("entries", "OR(MIN([matrix:])<0,COUNT([matrix:])<COUNTA([matrix:])) -> @entries");
    sheet.draws().block("matrix", randomMatrix());
  }

  /** The example's life cycle with new rates. What leaves a stage alive stays under 100%. */
  private static List<List<String>> randomMatrix() {
    return List.of(
        List.of("@corner.matrix", label(1), label(2), label(3), label(4)),
        List.of(label(1), "0", "0", "RANDBETWEEN(6,18)/10", "RANDBETWEEN(30,60)/10"),
        List.of(label(2), randomShare(15, 35), randomShare(30, 50), "0", "0"),
        List.of(label(3), "0", randomShare(20, 40), randomShare(40, 60), randomShare(5, 12)),
        List.of(label(4), "0", "0", randomShare(15, 30), randomShare(60, 80)));
  }

  private static String label(int stage) {
    return "@stage." + stage;
  }

  private static String randomShare(int minPercent, int maxPercent) {
    return "RANDBETWEEN(%d,%d)/100".formatted(minPercent, maxPercent);
  }
}
