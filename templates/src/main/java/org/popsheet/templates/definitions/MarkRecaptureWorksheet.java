package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DATA;
import static org.popsheet.templates.layout.ChartSeries.Style.GUIDE;
import static org.popsheet.templates.layout.ChartSeries.Style.SOLID;
import static org.popsheet.templates.layout.Field.AskedCells.AFTER_FIRST_ROW;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.NumberFormat.COUNT;
import static org.popsheet.templates.layout.NumberFormat.PERCENT;
import static org.popsheet.templates.layout.NumberFormat.SIZE;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Table;
import org.popsheet.templates.layout.Worksheet;

/** The size of a closed population from repeated samples, worked as it is by hand. */
final class MarkRecaptureWorksheet {
  private static final int SAMPLES = 6;

  /** With fewer recaptures, the usual advice is that an estimate is biased and very uncertain. */
  private static final int FEW_RECAPTURES = 7;

  /** M for a check, which cannot wait for data_ok. In a cell of its own it would be an answer. */
  private static final String MARKS = "SUMIF([sample:],\"<\"&[sample],[added:])";

  private MarkRecaptureWorksheet() {}

  static void write(Worksheet sheet) {
    Field caught =
        input("caught", NOT_NEGATIVE, 52, 47, 61, 44, 58, 50)
            .headers(
                "C;catch;captured;captures;capturados;capturas;total caught;total capturado;n");
    sheet.panels(
        panel(
            "estimates",
            result(
                    "chapman",
                    SIZE,
                    "pop.CHAPMAN([freed^],INDEX(in_caught,2),INDEX(in_recaptured,2))")
                .ask(),
            result("schnabel", SIZE, "[CM=] -> [recaptures]>0 -> [CM=]/[recaptures]").ask(),
            result("schumacher", SIZE, "[CMM=],[RM=] -> [RM=]>0 -> [CMM=]/[RM=]").ask()),
        panel(
            "interval",
            result("low", SIZE, "[margin] -> 1/(1/out_schumacher+[margin])"),
            result(
                "high",
                SIZE,
                "[margin] -> 1/out_schumacher>[margin] -> 1/(1/out_schumacher-[margin])"),
            computed("recaptures", COUNT, "SUM(in_recaptured)")));
    sheet.interpretation(
        "IF([recaptures]=0,@read.none,IF(ISNUMBER(out_schumacher),"
            + "IF(ISNUMBER(out_high),@read.between{ROUND(out_schumacher,0);ROUND(out_low,0);ROUND(out_high,0)},"
            + "@read.about{ROUND(out_schumacher,0)})"
            + "&IF([recaptures]<%d,\" \"&@read.few,\"\"),\"\"))".formatted(FEW_RECAPTURES));
    sheet.notice(
        "interval",
        "IF([recaptures]=0,@missing.all,IF([catches]<3,@missing.interval,"
            + "IF(COUNT(out_low,out_high)=1,@missing.high,\"\")))");
    sheet.notice(
        "released", "AND(COUNT(in_released)>0,COUNT(in_released)<COUNT(in_caught)) -> @assumed");
    sheet.note("madeUp", caught.isExample());
    sheet.charts(
        19,
        chart("share", DATA.of("M", "share"), SOLID.of("slope")).fromZero(),
        chart("estimates", DATA.of("sample", "single"), SOLID.of("all"), GUIDE.of("limits"))
            .fromZero());
    sheet.questions();
    sheet.table(samples(caught));

    WithheldValues.define(sheet);
    sheet.check("length", "COUNT(in_caught)<2 -> @short");
    sheet.value("catches", "COUNTIF(in_caught,\">0\")");
    sheet.value(
        "margin",
        "out_schumacher,[CMM=] -> AND([catches]>2,MIN(out_schumacher,[CMM=])>0) -> "
            + "TINV(0.05,[catches]-2)*SQRT(SUM([square:])/([catches]-2)/[CMM=])");
    sheet.points("slope", "0", "0", "MAX([M:])", "N(out_schumacher)>0 -> MAX([M:])/out_schumacher");
    String last = "[samples.rows]";
    String all = "out_schumacher -> out_schumacher";
    String low = "out_low -> out_low";
    String high = "out_high -> out_high";
    sheet.points("all", "1", all, last, all);
    sheet.points("limits", "1", low, last, low, "", "", "1", high, last, high);
    sheet
        .draws()
        .value("size", "10*RANDBETWEEN(25,50)")
        .column("caught", SAMPLES, "RANDBETWEEN(45,80)")
        .column("marks", SAMPLES, "0", "[~marks-]+[~caught-]-[~recaptured-]")
        .column(
            "recaptured",
            SAMPLES,
            "0",
            "ROUND([~caught]*[~marks]/[~size]*RANDBETWEEN(80,120)/100,0)");
  }

  private static Table samples(Field caught) {
    return table(
        "samples",
        caught,
        input("recaptured", NOT_NEGATIVE, 0, 7, 12, 17, 23, 27)
            .headers("R;recaptures;recaps;recapturados;recapturas;already marked;já marcados")
            .rules("gaps"),
        input("released", NOT_NEGATIVE, "", "", "", "", "", "")
            .headers("returned;soltos;liberados;devolvidos")
            .rules("optional"),
        computed("M", COUNT, "[caught] -> IF([samples.row]=0,0,N([M-])+[added-])")
            .ask(AFTER_FIRST_ROW),
        computed("CM", COUNT, "[M] -> [caught]*[M]").total().ask(AFTER_FIRST_ROW),
        computed("CMM", COUNT, "[M],[CM] -> [CM]*[M]").total().ask(AFTER_FIRST_ROW),
        computed("RM", COUNT, "[M] -> N([recaptured])*[M]").total().ask(AFTER_FIRST_ROW),
        computed("share", PERCENT, "[caught] -> [caught]>0 -> N([recaptured])/[caught]"),
        helper("freed", "[caught] -> IF(ISNUMBER([released]),[released],[caught])"),
        helper("added", "[freed] -> [freed]-N([recaptured])"),
        helper("sample", "[caught] -> [samples.row]+1"),
        helper("single", "[CM] -> N([recaptured])>0 -> [CM]/[recaptured]"),
        helper(
            "square",
            "[share],[M] -> N(out_schumacher)>0 -> [caught]*([share]-[M]/out_schumacher)^2"),
        check("caught", "[caught] -> [caught]<>INT([caught]) -> @whole{[caught]}"),
        check(
            "recaptured",
            "[caught] -> IF(ISNUMBER([recaptured]),"
                + withinCatch(
                    "[recaptured]",
                    "@above.caught",
                    "IF([recaptured]>%s,IF(%s,@above.marks.withheld{[recaptured]},@above.marks{[recaptured];%s}),\"\")"
                        .formatted(MARKS, WithheldValues.IN_STUDENTS_COPY, MARKS))
                + ",IF([samples.row]=0,\"\",@blank))"),
        check(
            "released",
            "[caught],[released] -> " + withinCatch("[released]", "@above.released", "\"\"")));
  }

  private static String withinCatch(String count, String message, String otherwise) {
    return Placeholders.fill(
        "IF(${count}<>INT(${count}),@whole{${count}},"
            + "IF(${count}>[caught],${message}{${count};[caught]},${otherwise}))",
        Map.of("count", count, "message", message, "otherwise", otherwise));
  }
}
