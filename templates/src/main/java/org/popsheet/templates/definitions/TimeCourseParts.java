package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Field.axis;
import static org.popsheet.templates.layout.Field.computed;
import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.Field.input;
import static org.popsheet.templates.layout.InputDomain.NOT_NEGATIVE;
import static org.popsheet.templates.layout.InputDomain.POSITIVE;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.Table.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.popsheet.templates.layout.Field;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Table;

/**
 * The inputs and tables shared by the worksheets that follow a model through time, such as {@code
 * logistic-growth}.
 */
final class TimeCourseParts {
  /** The rows of a table that is worked by hand: the start and ten steps. */
  static final int TABLE_ROWS = 11;

  private static final int STEPS = 60;

  private TimeCourseParts() {}

  static Field startingSize(double example) {
    return input("N0", NOT_NEGATIVE, example)
        .headers("N₀;initial size;initial population;tamanho inicial;população inicial");
  }

  static Field capacity(double example) {
    return input("K", POSITIVE, example).headers("carrying capacity;capacidade de suporte");
  }

  /** A carrying capacity that is empty, for no limit, until one is given. */
  static Field optionalCapacity() {
    return input("K", POSITIVE, "")
        .headers("carrying capacity;capacidade de suporte")
        .rules("optional");
  }

  static Field endTime(double example) {
    return input("t_end", POSITIVE, example).headers("end;duration;tempo final;duração");
  }

  /** The column {@code t} of the table {@code course}, from 0 to {@code in_t_end}. */
  static Field times() {
    return axis("t", "[course.row]*N(in_t_end)/" + (TABLE_ROWS - 1));
  }

  /** A whole time for a row of the table {@code course}, or "" once a short run has ended. */
  static String wholeTime(String end) {
    return Placeholders.fill(
        "IF([course.row]>${end},\"\",ROUND([course.row]*MAX(${steps},${end})/${steps},0))",
        Map.of("end", end, "steps", TABLE_ROWS - 1));
  }

  /** A hidden table with enough points to look smooth, whose column KEY runs between two limits. */
  static Table smooth(String key, String from, String to, Field... curves) {
    List<Field> columns = new ArrayList<>();
    columns.add(
        helper(
            key,
            Placeholders.fill(
                "IF(data_ok,IFERROR(${from}+(${to}-${from})*[${key}.row]/${steps},0),0)",
                Map.of("from", from, "to", to, "key", key, "steps", STEPS))));
    columns.addAll(List.of(curves));
    return table(key, STEPS + 1, columns.toArray(Field[]::new));
  }

  /**
   * The curves {@code own}, from N₀, and {@code other}, from {@code [start]}, against {@code time}.
   */
  static Table fromBothStarts(BinaryOperator<String> sizeAtTimeFromStart) {
    return smooth(
        "time",
        "0",
        "in_t_end",
        curve("own", "[N:] -> " + sizeAtTimeFromStart.apply("[time]", "in_N0")).hideFromStudents(),
        curve("other", sizeAtTimeFromStart.apply("[time]", "[start]")));
  }

  /** The point of a {@link #smooth} curve over time that is in this row of {@code course}. */
  static String inThisRow(String curve) {
    return "INDEX([%s:],1+%d*[course.row])".formatted(curve, STEPS / (TABLE_ROWS - 1));
  }

  /** A column of a hidden table. */
  static Field curve(String key, String formula) {
    return computed(key, PLAIN, formula);
  }
}
