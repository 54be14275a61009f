package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** From a daily log of individuals to their life table, r and its jackknife standard error. */
final class CohortExperimentWorksheet {
  private static final int AGES = 7;

  private CohortExperimentWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "generation",
            result("n", COUNT, "[individuals]"),
            result("R0", RATE, "[lb=] -> [lb=]").ask(),
            result("G", RATE, "out_R0,[lbx=] -> out_R0>0 -> [lbx=]/out_R0").ask()),
        panel(
            "rates",
            result("r_euler", RATE, "[solvable]=1 -> [b:] -> pop.EULERLOTKA([l:],[b:],[x:])"),
            result(
                "se_r",
                RATE,
                "[fits] -> [evenJars] -> "
                    + StoredValueFormulas.emptyIfNoAnswer("pop.JACKKNIFESE([records:])")),
            computed("lambda", RATE, "out_r_euler -> pop.RTOLAMBDA(out_r_euler)").ask()));
    sheet.interpretation(
        "[trend]<>\"\" -> [trend]&IF(MAX([birth:])>MIN([birth:]),\" \"&@read.staggered,\"\")&IF(ISNA(out_se_r),\" \"&@read.stored,[doubt])");
    sheet.value("trend", "data_ok -> " + LifeTableParts.INTERPRETATION);
    sheet.value(
        "doubt",
        "out_r_euler -> IF(ISNUMBER(out_se_r),IF(ABS(out_r_euler)<2*out_se_r,\" \"&@read.vague,\"\"),"
            + "\" \"&IF(ISNUMBER([fits]),IF(ISNUMBER([evenJars]),@read.noError,@read.uneven),@read.tooMany{ROWS([records:]);COLUMNS([records:])}))");
    notices(sheet);
    sheet.note("madeUp", CohortLog.offspring().isExample());
    sheet.charts(
        16,
        LifeTableParts.survivorship(sheet, "x"),
        chart("fecundity", JOINED.of("x", "b")).fromZero());
    sheet.noteOnStoredValues();
    sheet.questions();
    sheet.table(
        table(
                "ages",
                AGES + 1,
                axis("x", "[youngest]+[ages.row]"),
                computed("survivors", COUNT, "[x] -> SUMIF([lived:],\">=\"&[x],[lost:])")
                    .ask(AFTER_FIRST_ROW),
                computed("born", COUNT, "[x] -> SUMIF([lived:],[x],in_offspring)").ask(),
                computed("l", RATE, "[survivors] -> [survivors]/out_n").ask(),
                computed("b", RATE, "[survivors],[born] -> IF([survivors]>0,[born]/[survivors],0)")
                    .ask(),
                computed("lb", RATE, "[l],[b] -> [l]*[b]").total().ask(),
                computed("lbx", RATE, "[lb] -> [lb]*[x]").total().ask(),
                LifeTableParts.discounted("x"),
                LifeTableParts.impossible())
            .stretchedTo("[oldest]-[youngest]+2")
            .withRoomFor(Table.DATA_ROOM + 1));
    CohortLog.write(sheet);

    sheet
        .draws()
        .value("second", "RANDBETWEEN(5,7)")
        .value("fourth", "RANDBETWEEN(1,2)")
        .value("fifth", "RANDBETWEEN(2,3)")
        .column(
            "start",
            CohortLog.LIVES.size(),
            "0",
            "[~start-]+CHOOSE([~row],7,[~second],10-[~second],[~fourth],[~fifth])")
        .column("individual", CohortLog.ROWS, "CHAR(64+MATCH([~row],[~start:],1))")
        .column("day", CohortLog.ROWS, "[~row]-INDEX([~start:],MATCH([~row],[~start:],1))")
        .column("offspring", CohortLog.ROWS, "IF([~day]<2,0,RANDBETWEEN(1,6))");
  }

  /** What the results assume of the log. */
  private static void notices(Worksheet sheet) {
    sheet.notice(
        "first_age",
        "IF([hasAges],IF(N(in_first_age)=0,\"\",@agesGiven),"
            + "IF(AND(N(in_first_age)=0,SUMSQ([entry:])>0),@ageZero,\"\"))");
    sheet.notice(
        "checks",
        "TRIM(IF(MAX([step:])>1,@unchecked,\"\")&\" \"&"
            + "IF(AND([hasAlive],out_alive_at_end>0),@cutShort{out_alive_at_end},\"\"))");
  }
}
