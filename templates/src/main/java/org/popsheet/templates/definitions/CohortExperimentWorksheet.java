package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.LABEL;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.WHOLE;
import static org.popsheet.templates.layout.MatrixBlock.matrixBlock;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** From a daily log of individuals to their life table, r and its jackknife standard error. */
final class CohortExperimentWorksheet {
  /**
   * How many individuals are checked for rows that are not together. Comparing every pair is too
   * slow for thousands, and the batch tool sorts the log.
   */
  private static final int MAX_INDIVIDUALS_COMPARED = 200;

  /**
   * Each individual's offspring on each day of its life. Made up. With no more individuals than the
   * last age, every number of survivors is also a day in the log, so a handout need not hide the
   * working cells that happen to equal one.
   */
  private static final List<List<Integer>> LIVES =
      List.of(
          List.of(0, 0, 2, 5, 4, 2, 0),
          List.of(0, 0, 3, 4, 3, 1),
          List.of(0, 0),
          List.of(0, 0, 2, 3, 1),
          List.of(0),
          List.of(0, 0, 1, 4));

  private static final int LOG_ROWS = LIVES.stream().mapToInt(List::size).sum();
  private static final int AGES = 7;

  /** The hidden records have room to spare, for a log that is lengthened by hand. */
  private static final int MIN_RECORDS_SIZE = 32;

  /** In a ready-made worksheet. A cell for every log that could be pasted would make it slow. */
  private static final int RECORDS_ROOM = 64;

  private CohortExperimentWorksheet() {}

  static void write(Worksheet sheet) {
    Field offspring =
        input("offspring", NOT_NEGATIVE, LIVES.stream().flatMap(List::stream).toArray())
            .headers(
                "filhotes;descendentes;prole;neonates;neonatos;births;nascimentos;young;eggs;ovos");
    sheet.panels(
        panel(
            "generation",
            result("n", COUNT, "[individuals]"),
            result("R0", RATE, "[lb=] -> [lb=]").ask(),
            result("G", RATE, "out_R0,[lbx=] -> out_R0>0 -> [lbx=]/out_R0").ask()),
        panel(
            "rates",
            result("r_euler", RATE, "[solvable]=1 -> [b:] -> pop.EULERLOTKA([l:],[b:],[age:])"),
            result(
                "se_r",
                RATE,
                "[fits] -> " + StoredValueFormulas.emptyIfNoAnswer("pop.JACKKNIFESE([records:])")),
            computed("lambda", RATE, "out_r_euler -> pop.RTOLAMBDA(out_r_euler)").ask()));
    sheet.interpretation(
        "[trend]<>\"\" -> [trend]&IF(MAX([entry:])>MIN([entry:]),\" \"&@read.staggered,\"\")&IF(ISNA(out_se_r),\" \"&@read.stored,[doubt])");
    sheet.value("trend", "data_ok -> " + LifeTableParts.INTERPRETATION);
    sheet.value(
        "doubt",
        "out_r_euler -> IF(ISNUMBER(out_se_r),IF(ABS(out_r_euler)<2*out_se_r,\" \"&@read.vague,\"\"),"
            + "\" \"&IF(ISNUMBER([fits]),@read.noError,@read.tooMany{ROWS([records:]);COLUMNS([records:])}))");
    sheet.note("madeUp", offspring.isExample());
    sheet.charts(
        16,
        LifeTableParts.survivorship(sheet),
        chart("fecundity", JOINED.of("age", "b")).fromZero());
    sheet.noteOnStoredValues();
    sheet.questions();
    sheet.table(
        table(
                "ages",
                AGES + 1,
                axis("age", "[ages.row]"),
                computed("survivors", COUNT, "[age] -> COUNTIF([lived:],[age])")
                    .ask(AFTER_FIRST_ROW),
                computed("born", COUNT, "[age] -> SUMIF([lived:],[age],in_offspring)").ask(),
                computed("l", RATE, "[survivors] -> [survivors]/out_n").ask(),
                computed("b", RATE, "[survivors],[born] -> IF([survivors]>0,[born]/[survivors],0)")
                    .ask(),
                computed("lb", RATE, "[l],[b] -> [l]*[b]").total().ask(),
                computed("lbx", RATE, "[lb] -> [lb]*[age]").total().ask(),
                computed("discounted", RATE, "[lb],out_r_euler -> " + LifeTableParts.DISCOUNTED)
                    .total(),
                LifeTableParts.impossible())
            .stretchedTo("[longest]+1")
            .withRoomFor(Table.DATA_ROOM + 1));
    sheet.sheet("log");
    sheet.table(log(offspring));
    records(sheet);

    sheet
        .draws()
        .value("second", "RANDBETWEEN(5,7)")
        .value("fourth", "RANDBETWEEN(1,2)")
        .value("fifth", "RANDBETWEEN(2,3)")
        .column(
            "start",
            LIVES.size(),
            "0",
            "[~start-]+CHOOSE([~row],7,[~second],10-[~second],[~fourth],[~fifth])")
        .column("individual", LOG_ROWS, "CHAR(64+MATCH([~row],[~start:],1))")
        .column("day", LOG_ROWS, "[~row]-INDEX([~start:],MATCH([~row],[~start:],1))")
        .column("offspring", LOG_ROWS, "IF([~day]<2,0,RANDBETWEEN(1,6))");
  }

  private static Table log(Field offspring) {
    List<String> individuals = new ArrayList<>();
    List<Integer> days = new ArrayList<>();
    for (int i = 0; i < LIVES.size(); i++) {
      for (int day = 0; day < LIVES.get(i).size(); day++) {
        individuals.add(Character.toString('A' + i));
        days.add(day);
      }
    }
    return table(
        "log",
        input("individual", LABEL, individuals.toArray())
            .headers("indivíduo;id;ind;jar;frasco;pote;animal;female;fêmea;replicate;réplica")
            .rules("key text"),
        input("day", WHOLE, days.toArray())
            .headers("dia;date;data;days;dias;time;tempo")
            .rules("key"),
        offspring,
        computed("lived", COUNT, "IF([first]=1,0,N([lived-])+1)"),
        helper("first", "IF(AND([log.row]>0,[individual]&\"\"=[individual-]&\"\"),0,1)"),
        helper("entry", "[first]=1 -> [day]"),
        helper("left", "IF(AND(ISNUMBER([first+]),[first+]=0),N([left+])+1,1)"),
        check(
            "day",
            "[first]=0 -> [day],[day-] -> IF([day]<=[day-],@order{[individual];[day];[day-]},"
                + "IF([day]>[day-]+1,@gap{[individual];[day-];[day]},\"\"))"));
  }

  /**
   * The log laid out as JACKKNIFESE wants it: a row for each individual, a column for each age.
   * Neither is numbered, since a handout would take 17 for an l(x) of 17% and empty it.
   */
  private static void records(Worksheet sheet) {
    String rows = "MAX([individuals]," + MIN_RECORDS_SIZE + ")";
    sheet.value("individuals", "SUM([first:])");
    sheet.value("longest", "MAX([left:])");
    sheet.hidden(
        table(
                "lives",
                MIN_RECORDS_SIZE,
                helper("margin", "\"\""),
                helper("start", "IF([lives.row]=0,1,[start-]+[length-])"),
                helper("length", "IF([start]>[log.rows],0,N(INDEX([left:],[start])))"),
                helper("label", "[length]>0 -> INDEX(in_individual,[start])&\"\""),
                helper(
                    "scattered",
                    "IF(AND([length]>0,[lives.row]<"
                        + MAX_INDIVIDUALS_COMPARED
                        + "),SUMPRODUCT(--([label:]=[label]))-1,0)"))
            .stretchedTo(rows)
            .withRoomFor(Table.DATA_ROOM));
    sheet.hidden(
        matrixBlock("records", MIN_RECORDS_SIZE, MIN_RECORDS_SIZE)
            .labels("\"\"", "INDEX([start:],[records.i])")
            .cells(
                PLAIN,
                "[records.j]<=INDEX([length:],[records.i]) -> "
                    + "INDEX(in_offspring,[records.side]+[records.j]-1)")
            .stretchedTo(rows, "MAX([longest]," + MIN_RECORDS_SIZE + ")")
            .withRoomFor(RECORDS_ROOM, RECORDS_ROOM));
    sheet.check(
        "order",
        "MAX([scattered:])>0 -> @scattered{INDEX([label:],MATCH(MAX([scattered:]),[scattered:],0))}");
    sheet.value("fits", "AND([individuals]<=ROWS([records:]),[longest]<=COLUMNS([records:])) -> 1");
  }
}
