package org.popsheet.templates.definitions;

import static java.util.stream.Collectors.joining;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.InputDomain.CHOICE;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/**
 * Follows two species through time with built-in formulas, on the hidden sheet. Continuous time
 * takes equal steps of Dormand and Prince's fifth-order method on ln N, so that no size turns
 * negative and a rare species is as accurate as a common one. A second pass with fewer steps
 * measures the error. Discrete time takes whole steps.
 *
 * <p>It reads {@code in_t_end} and {@code in_mode}. It defines {@code [discrete]}, and for charts
 * the columns {@code time}, {@code curve1} and {@code curve2}.
 */
final class TwoSpeciesSteps {
  /**
   * The checking pass errs several times as much as the other. Passes this close in ln N leave a
   * margin below the 1e-4 that is promised, even where their errors partly cancel.
   */
  private static final double MAX_GAP_FOR_NUMBERS = 5e-5;

  /** An error near 1% does not show in a chart. */
  private static final double MAX_GAP_FOR_CURVES = 0.1;

  /** For each stage, the weights of the stages before it. */
  private static final List<List<String>> STAGE_WEIGHTS =
      List.of(
          List.of(),
          List.of("1/5"),
          List.of("3/40", "9/40"),
          List.of("44/45", "-56/15", "32/9"),
          List.of("19372/6561", "-25360/2187", "64448/6561", "-212/729"),
          List.of("9017/3168", "-355/33", "46732/5247", "49/176", "-5103/18656"));

  private static final List<String> STEP_WEIGHTS =
      List.of("35/384", "0", "500/1113", "125/192", "-2187/6784", "11/84");

  /**
   * One of the two species.
   *
   * @param start the name of its size at time 0
   * @param pace the name of a rate beside which its (dN/dt)/N is large or small
   * @param perHead the formula of (dN/dt)/N, from formulas for the sizes of species 1 and 2
   */
  record Species(String start, String pace, BinaryOperator<String> perHead) {}

  private TwoSpeciesSteps() {}

  static Field mode() {
    return input("mode", CHOICE).headers("modo;time mode").rules("text");
  }

  /** The size of species 1 or 2 at the end time, unless the steps are too coarse. */
  static String endSize(int species) {
    return "[accurate]=TRUE -> "
        + WithheldValues.when("[settled$]", "[fine.%d$]".formatted(species));
  }

  /** The column {@code t} of the visible table {@code course}. */
  static Field times() {
    return computed(
        "t",
        PLAIN,
        "IF([discrete],%s,[course.row]*in_t_end/10)"
            .formatted(TimeCourseParts.wholeTime("in_t_end")));
  }

  /** The size of species 1 or 2 in a row of that table. */
  static String size(int species) {
    return "[t] -> [accurate]=TRUE -> "
        + WithheldValues.when("INDEX([settled:],1+[course.row])", sizeAt(species, "[t]"));
  }

  private static String sizeAt(int species, String time) {
    return "INDEX([fine.%d:],1+ROUND(%s/[fine.step],0))".formatted(species, time);
  }

  /** Whether both species have all but stopped changing, at a time of the visible table. */
  private static Field settled(Species first, Species second) {
    String time = "IFERROR(INDEX([t:],1+[gaps.row])+0,in_t_end)";
    String still =
        Stream.of(first, second)
            .map(
                one ->
                    "ABS(%s)<%s*%s"
                        .formatted(
                            one.perHead().apply(sizeAt(1, time), sizeAt(2, time)),
                            WithheldValues.NEAR,
                            one.pace()))
            .collect(joining(","));
    return helper(
        "settled",
        "IF(%s,IFERROR(AND(%s),FALSE),FALSE)".formatted(WithheldValues.IN_STUDENTS_COPY, still));
  }

  /**
   * Writes the steps, and at this place on the page the line that says when they fall short.
   *
   * @param steps a multiple of 80, so that both passes reach every time in the visible table
   */
  static void write(Worksheet sheet, int steps, Species first, Species second) {
    int checkingSteps = steps * 5 / 8;
    List<Species> both = List.of(first, second);
    sheet.notice(
        "steps",
        "IF([accurate],IF(OR([settled:]),@withheld.equilibrium,\"\"),"
            + "IF([drawable],@steps.coarse{%d},@steps.lost))".formatted(steps));
    WithheldValues.define(sheet);
    sheet.value(
        "mode", Choices.numberOf("in_mode", "continuous contínuo continuo", "discrete discreto"));
    sheet.value("discrete", "[mode]=2");
    sheet.check("mode", "[mode]=0 -> @mode.unknown{in_mode}");
    sheet.check(
        "t_end",
        "in_t_end -> AND([discrete],OR(in_t_end<>INT(in_t_end),in_t_end>%d)) -> @steps.whole{%d}"
            .formatted(steps, steps));
    sheet.value("fine.step", "IF(data_ok,IF([discrete],1,in_t_end/%d),1)".formatted(steps));
    sheet.value("rough.step", "IF(data_ok,in_t_end/%d,1)".formatted(checkingSteps));
    sheet.value(
        "gap",
        "IF(AND(data_ok,COUNT([fine.1$],[fine.2$])=2),IF([discrete],0,MAX([gap1:],[gap2:])),1)");
    sheet.value("accurate", "[gap]<" + MAX_GAP_FOR_NUMBERS);
    sheet.value("drawable", "[gap]<" + MAX_GAP_FOR_CURVES);

    List<Field> fine = pass("fine", both);
    fine.add(helper("time", "IF(data_ok,MIN([fine.row]*[fine.step],in_t_end),0)"));
    fine.add(helper("curve1", "IF([drawable],[fine.1],NA())"));
    fine.add(helper("curve2", "IF([drawable],[fine.2],NA())"));
    sheet.hidden(table("fine", steps + 1, fine.toArray(Field[]::new)));
    sheet.hidden(table("rough", checkingSteps + 1, pass("rough", both).toArray(Field[]::new)));
    sheet.hidden(
        table(
            "gaps",
            TimeCourseParts.TABLE_ROWS,
            gapOf(1, first, steps, checkingSteps),
            gapOf(2, second, steps, checkingSteps),
            settled(first, second)));
  }

  /** The columns PASS.1 and PASS.2 of sizes, and each one's change in ln N at each stage. */
  private static List<Field> pass(String pass, List<Species> both) {
    List<Field> columns = new ArrayList<>();
    for (int i = 0; i < both.size(); i++) {
      String size = pass + "." + (i + 1);
      columns.add(helper(size, nextSize(pass, size, both.get(i).start())));
      for (int stage = 0; stage < STAGE_WEIGHTS.size(); stage++) {
        List<String> weights = STAGE_WEIGHTS.get(stage);
        String perHead =
            both.get(i)
                .perHead()
                .apply(advanced(pass + ".1", weights, ""), advanced(pass + ".2", weights, ""));
        columns.add(helper(size + "." + stage, "[%s.step]*(%s)".formatted(pass, perHead)));
      }
    }
    return columns;
  }

  private static String nextSize(String pass, String size, String start) {
    String next = advanced(size, STEP_WEIGHTS, "-");
    if (pass.equals("fine")) {
      next =
          Placeholders.fill(
              "IF([discrete],IF([fine.row]>in_t_end,[${size}-],"
                  + "MAX(0,[${size}-]+[${size}-]*[${size}.0-])),${next})",
              Map.of("size", size, "next", next));
    }
    return Placeholders.fill(
        "IF(ISTEXT([${size}-]),N(${start}),IF([${size}-]=0,0,${next}))",
        Map.of("size", size, "start", start, "next", next));
  }

  /** A size moved on by a weighted sum of its stages, in this row ("") or the one above ("-"). */
  private static String advanced(String size, List<String> weights, String row) {
    String change =
        IntStream.range(0, weights.size())
            .filter(stage -> !weights.get(stage).equals("0"))
            .mapToObj(stage -> "%s*[%s.%d%s]".formatted(weights.get(stage), size, stage, row))
            .collect(joining("+"))
            .replace("+-", "-");
    return "[" + size + row + "]" + (change.isEmpty() ? "" : "*EXP(" + change + ")");
  }

  /** How far apart the passes are at each tenth of the time; 1 if either has broken down. */
  private static Field gapOf(int number, Species species, int steps, int checkingSteps) {
    return helper(
        "gap" + number,
        Placeholders.fill(
            "IFERROR(IF(${start}=0,0,ABS(LN(INDEX([fine.${n}:],1+${fine}*[gaps.row])"
                + "/INDEX([rough.${n}:],1+${rough}*[gaps.row])))),1)",
            Map.of(
                "start",
                species.start(),
                "n",
                number,
                "fine",
                steps / 10,
                "rough",
                checkingSteps / 10)));
  }
}
