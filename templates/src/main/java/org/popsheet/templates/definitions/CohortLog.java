package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.LABEL;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.WHOLE;
import static org.popsheet.templates.layout.MatrixBlock.matrixBlock;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/**
 * The second sheet of {@code cohort-experiment}: a row for each jar on each day that it was
 * checked. A jar holds one individual, unless the column {@code alive} says otherwise. The life
 * table reads each row's age, {@code [lived]}, and how many were last seen alive at it, {@code
 * [lost]}.
 */
final class CohortLog {
  /**
   * Each individual's offspring on each day of its life. Made up. With no more individuals than the
   * last age, every number of survivors is also a day in the log, so a handout need not hide the
   * working cells that happen to equal one.
   */
  static final List<List<Integer>> LIVES =
      List.of(
          List.of(0, 0, 2, 5, 4, 2, 0),
          List.of(0, 0, 3, 4, 3, 1),
          List.of(0, 0),
          List.of(0, 0, 2, 3, 1),
          List.of(0),
          List.of(0, 0, 1, 4));

  static final int ROWS = LIVES.stream().mapToInt(List::size).sum();

  /**
   * How many individuals are checked for rows that are not together. Comparing every pair is too
   * slow for thousands, and the batch tool sorts the log.
   */
  private static final int MAX_INDIVIDUALS_COMPARED = 200;

  /** The hidden records have room to spare, for a log that is lengthened by hand. */
  private static final int MIN_RECORDS_SIZE = 32;

  /** In a ready-made worksheet. A cell for every log that could be pasted would make it slow. */
  private static final int RECORDS_ROOM = 64;

  private CohortLog() {}

  static Field offspring() {
    return input("offspring", NOT_NEGATIVE, LIVES.stream().flatMap(List::stream).toArray())
        .headers(
            "filhotes;descendentes;prole;neonates;neonatos;births;nascimentos;young;eggs;ovos;Nrepro")
        .rules("gaps");
  }

  static void write(Worksheet sheet) {
    sheet.sheet("log");
    sheet.panels(
        panel(
            "beginning",
            input("first_age", WHOLE, 0).headers("idade inicial;initial age").rules("optional")),
        panel("end", result("alive_at_end", COUNT, "SUMIF([when:],MAX([when:]),[seen:])")));
    sheet.table(log());
    sheet.check("first_age", "N(in_first_age)<0 -> @negativeAge");
    sheet.value("hasDays", "COUNT(in_day)>0");
    sheet.value("hasAges", "COUNT(in_age)>0");
    sheet.value("hasAlive", "COUNT(in_alive)>0");
    sheet.value("youngest", "MIN([lived:])");
    sheet.value("oldest", "MAX([lived:])");
    sheet.value("jars", "SUM([first:])");
    sheet.value("individuals", "SUM([founders:])");
    records(sheet);
  }

  private static Table log() {
    List<String> individuals = new ArrayList<>();
    List<Integer> days = new ArrayList<>();
    for (int i = 0; i < LIVES.size(); i++) {
      for (int day = 0; day < LIVES.get(i).size(); day++) {
        individuals.add(Character.toString('A' + i));
        days.add(day);
      }
    }
    Object[] empty = Collections.nCopies(ROWS, "").toArray();
    return table(
        "log",
        input("individual", LABEL, individuals.toArray())
            .headers("indivíduo;id;ind;jar;frasco;pote;animal;female;fêmea;replicate;réplica")
            .rules("key text"),
        input("day", WHOLE, days.toArray())
            .headers("dia;date;data;days;dias;time;tempo")
            .rules("either optional key"),
        offspring(),
        input("age", WHOLE, empty).headers("idade").rules("either optional key number"),
        input("alive", WHOLE, empty)
            .headers("Nsurv;vivos;vivas;survivors;sobreviventes")
            .rules("optional number"),
        axis("lived", "[when]-[birth]"),
        helper("first", "IF(AND([log.row]>0,[individual]&\"\"=[individual-]&\"\"),0,1)"),
        helper("when", "IF([hasDays],N([day]),N([age]))"),
        helper("birth", "IF([first]=1,[when]-IF([hasAges],N([age]),N(in_first_age)),N([birth-]))"),
        helper("entry", "[first]=1 -> [when]"),
        helper("left", "IF(AND(ISNUMBER([first+]),[first+]=0),N([left+])+1,1)"),
        helper("seen", "IF([hasAlive],N([alive]),1)"),
        // A mother who is found dead beside her offspring lived to bear them.
        helper("present", "MAX([seen],IF(N([offspring])>0,1,0))"),
        helper("founders", "[first]=1 -> [seen]"),
        helper("lost", "[present]-IF([left]>1,N([present+]),0)"),
        helper("step", "IF([first]=1,0,[when]-N([when-]))"),
        helper("ended", "IF(AND([first]=0,N([seen-])=0),1,0)"),
        check(
            "day",
            "IF(ISNUMBER(IF([hasDays],[day],[age])),IF([first]=1,\"\","
                + "IF([step]<=0,@order{[individual];[when];[when-]},"
                + "IF(AND([step]>1,[ended]=0),"
                + "IF(COUNTIFS([when:],\">\"&[when-],[when:],\"<\"&[when])>0,"
                + "@gap{[individual];[when-];[when]},\"\"),\"\"))),@noDay)"),
        // Beside the days, a column of ages may also repeat the age on the first of them.
        check(
            "age",
            "AND([hasAges]) -> IF(ISNUMBER([age]),IF([age]<0,@negativeAge,"
                + "IF(OR([age]=[lived],[age]=[age-]),\"\",@otherAge{[age];[lived]})),"
                + "IF([first]=1,@noAge,\"\"))"),
        check(
            "alive",
            "AND([hasAlive]) -> IF(ISNUMBER([alive]),IF([alive]<0,@negativeAlive,"
                + "IF([first]=1,IF([alive]=0,@nobody{[individual]},\"\"),"
                + "IF([alive]>N([seen-]),@rise{[individual];N([seen-]);[alive]},\"\"))),"
                + "IF([ended]=1,\"\",@noAlive))"),
        check(
            "offspring",
            "IF(ISNUMBER([offspring]),IF(AND([offspring]>0,[ended]=1),@afterDeath{[individual]},\"\"),"
                + "IF([seen]>0,@noOffspring,\"\"))"));
  }

  /**
   * The log laid out as JACKKNIFESE wants it: a row for each jar, with its offspring for each
   * founder, and a column for each age. Neither is numbered, since a handout would take 17 for an
   * l(x) of 17% and empty it.
   */
  private static void records(Worksheet sheet) {
    String rows = "MAX([jars]," + MIN_RECORDS_SIZE + ")";
    sheet.hidden(
        table(
                "lives",
                MIN_RECORDS_SIZE,
                helper("margin", "\"\""),
                helper("start", "IF([lives.row]=0,1,[start-]+[length-])"),
                helper("length", "IF([start]>[log.rows],0,N(INDEX([left:],[start])))"),
                helper("lastAge", "IF([length]>0,N(INDEX([lived:],[start]+[length]-1)),-1)"),
                helper("label", "[length]>0 -> INDEX(in_individual,[start])&\"\""),
                helper(
                    "scattered",
                    "IF(AND([length]>0,[lives.row]<"
                        + MAX_INDIVIDUALS_COMPARED
                        + "),SUMPRODUCT(--([label:]=[label]))-1,0)"))
            .stretchedTo(rows)
            .withRoomFor(Table.DATA_ROOM));
    String jarsRows = "OFFSET(%s,[records.side]-1,0,INDEX([length:],[records.i]),1)";
    sheet.hidden(
        matrixBlock("records", MIN_RECORDS_SIZE, MIN_RECORDS_SIZE)
            .labels("\"\"", "INDEX([start:],[records.i])")
            .cells(
                PLAIN,
                "[records.j]-1<=INDEX([lastAge:],[records.i]) -> SUMIF(%s,[records.j]-1,%s)/[jarSize]"
                    .formatted(jarsRows.formatted("[lived:]"), jarsRows.formatted("in_offspring")))
            .stretchedTo(rows, "MAX([oldest]+1," + MIN_RECORDS_SIZE + ")")
            .withRoomFor(RECORDS_ROOM, RECORDS_ROOM));
    sheet.check(
        "order",
        "MAX([scattered:])>0 -> @scattered{INDEX([label:],MATCH(MAX([scattered:]),[scattered:],0))}");
    sheet.value("jarSize", "MAX(1,[founders:])");
    sheet.value("evenJars", "MIN([founders:])=[jarSize] -> 1");
    sheet.value("fits", "AND([jars]<=ROWS([records:]),[oldest]<COLUMNS([records:])) -> 1");
  }
}
