package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Chart.chart;
import static org.popsheet.templates.layout.ChartSeries.Style.DASHED;
import static org.popsheet.templates.layout.ChartSeries.Style.JOINED;
import static org.popsheet.templates.layout.Field.check;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.Field.result;
import static org.popsheet.templates.layout.InputDomain.LABEL;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.NumberFormat.RATE;
import static org.popsheet.templates.layout.NumberFormat.TIME;
import static org.popsheet.templates.layout.Panel.panel;
import static org.popsheet.templates.layout.Table.table;

import org.popsheet.templates.layout.Worksheet;

/** From survivors and fecundity by age to R₀, G and r, in the order one works them by hand. */
final class LifeTableWorksheet {
  /** With a larger share alive in an open last class, its unknown length would show in e₀. */
  private static final double FEW_ALIVE = 0.01;

  private LifeTableWorksheet() {}

  static void write(Worksheet sheet) {
    sheet.panels(
        panel(
            "generation",
            result("R0", RATE, "[lb=] -> [lb=]").ask(),
            result("G", RATE, "out_R0,[lbx=] -> out_R0>0 -> [lbx=]/out_R0").ask(),
            result("r_approx", RATE, "out_R0,out_G -> MIN(out_R0,out_G)>0 -> LN(out_R0)/out_G")
                .ask(),
            input("e_last", LABEL, "").rules("expectancy any cleared optional")),
        panel(
            "rates",
            result("r_euler", RATE, "[solvable]=1 -> pop.EULERLOTKA([l:],in_fecundity,in_age)"),
            result("lambda", RATE, "out_r_euler -> pop.RTOLAMBDA(out_r_euler)").ask(),
            result(
                    "doubling_time",
                    TIME,
                    "out_lambda -> out_lambda>1+1E-12 -> pop.DOUBLINGTIME(out_lambda)")
                .ask(),
            result("e0", RATE, "[e^] -> [e^]")));
    sheet.named("has_fecundity", "COUNT(in_fecundity)>0");
    sheet.interpretation(
        "IF(has_fecundity,"
            + LifeTableParts.INTERPRETATION
            + "&IF([notice_firstAge]=\"\",\"\",\" \"&[notice_firstAge]),@read.survivalOnly)");
    // Proportions that start below 1 are l(x) as it stands, and so do count from birth.
    sheet.named(
        "notice_firstAge",
        "out_R0 -> AND(MIN(in_age)>0,MAX(in_survivors)>=1) -> @firstAge{MIN(in_age)}");
    sheet.notice(
        "fecundity",
        "IF(has_fecundity,IF(COUNTIFS(in_survivors,\">0\",in_fecundity,\">=0\")<COUNTIF(in_survivors,\">0\"),"
            + "@emptyFecundity&\" \",\"\")&IF(MAX([width:])>1+1E-9,@wideClasses,\"\"),"
            + "IF(in_e_last=\"\",@noFecundity&\" \"&@lastClass,@noFecundity))");
    sheet.named(
        "open_ended",
        "AND(EXACT(in_e_last,\"?\"),MIN(in_survivors)>" + FEW_ALIVE + "*MAX(in_survivors))");
    sheet.notice(
        "e_last",
        "EXACT(in_e_last,\"?\") -> IF(open_ended,@open{ROUND(100*MIN(in_survivors)/MAX(in_survivors),0)},@open.few)");
    sheet.check(
        "e_last",
        "IF(ISNUMBER(in_e_last),in_e_last<=0,AND(in_e_last<>\"\",NOT(EXACT(in_e_last,\"?\")))) -> @badLast{in_e_last}");
    sheet.charts(
        13,
        LifeTableParts.survivorship(sheet, "age"),
        chart("births", JOINED.of("age", "lb"), DASHED.of("age", "v")).fromZero());
    sheet.questions();
    sheet.table(
        table(
            "ages",
            input("age", NOT_NEGATIVE, 0, 1, 2, 3, 4)
                .headers("x;idade;ages;idades;age class;classe etária;classe de idade")
                .rules("key numbered ages"),
            input("survivors", NOT_NEGATIVE, 500, 400, 200, 50, 0)
                .headers(
                    "S(x);n(x);sobreviventes;alive;vivos;S;N;l(x);survivorship;Nsurv;number surviving;sobrevivência")
                .rules("survivors"),
            input("fecundity", NOT_NEGATIVE, 0, 2, 3, 1, 0)
                .headers("b(x);m(x);fecundidade;fertility;fertilidade;b;m")
                .rules("optional fecundity"),
            computed("l", RATE, "[survivors]/MAX([survivors^],1)").ask(),
            computed("survival", RATE, "N([l])>0 -> [nextL] -> [nextL]/[l]").ask(),
            computed("lb", RATE, "[l] -> has_fecundity -> [l]*N([fecundity])").total().ask(),
            computed("lbx", RATE, "[lb] -> [lb]*[age]").total().ask(),
            LifeTableParts.discounted("age"),
            computed(
                "e",
                RATE,
                "[survival] -> NOT(open_ended) -> IF(AND(ISNUMBER(in_e_last),NOT(ISNUMBER([age+]))),in_e_last,"
                    + "[width]*(1+[survival])/2+[survival]*N([e+]))"),
            computed(
                "v",
                RATE,
                "[survival],out_r_euler -> N([fecundity])+[survival]*[nextV]*EXP(-out_r_euler*[wait])"),
            LifeTableParts.impossible(),
            helper("nextV", "N([v+])"),
            // With nothing to discount, a very wide age class must not overflow the exponential.
            helper("wait", "IF([nextV]=0,0,[width])"),
            helper("nextL", "IF(ISNUMBER([age+]),IF(ISNUMBER([l+]),[l+],\"\"),0)"),
            helper(
                "width",
                "[age] -> IF(ISNUMBER([age+]),[age+]-[age],"
                    + "IF(ISNUMBER([age-]),[age]-[age-],1))"),
            check("age", "[age],[age-] -> [age]<=[age-] -> @age.order{[age];[age-]}"),
            check(
                "survivors",
                "[survivors] -> IF(ISNUMBER([survivors-]),"
                    + "IF([survivors]>[survivors-],@rise{[survivors-];[survivors]},\"\"),"
                    + "IF(AND([ages.row]=0,[survivors]=0),@nobody,\"\"))")));
    sheet
        .draws()
        .column(
            "survivors", 5, "50*RANDBETWEEN(8,24)", "ROUND([~survivors-]*RANDBETWEEN(50,85)/100,0)")
        .column(
            "fecundity",
            5,
            "0",
            "CHOOSE([~row],RANDBETWEEN(12,20),RANDBETWEEN(22,40),RANDBETWEEN(12,30),"
                + "RANDBETWEEN(2,10))/10");
  }
}
