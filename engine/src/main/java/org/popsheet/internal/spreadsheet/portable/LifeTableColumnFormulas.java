package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.fill;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;

/**
 * A life table's columns in built-in functions, worked out on the helper sheet. Each is longer than
 * the table, so that rows can be added, and ends in zeros. LOOKUP reads a column a few rows further
 * down, and past its end gives the last of those zeros.
 */
final class LifeTableColumnFormulas {
  /** Some 27 columns of this length fill a sheet. */
  static final int MAX_ROWS = 35_000;

  private static final int SPARE_ROWS = 50;

  /** How many rows each pass of a running sum adds up: 20,000 rows take 5 passes. */
  private static final int RADIX = 8;

  private final PortableLifeTable table;
  private final int height;

  /** 1, 2, 3… */
  private final String index;

  /** The number of rows, which is an error if the table is bad or has outgrown these columns. */
  private final String rows;

  LifeTableColumnFormulas(PortableLifeTable table) {
    this.table = table;
    this.height = table.currentRows + SPARE_ROWS;
    String blank = column("0");
    this.index = column(fill("ROW({blank})-MIN(ROW({blank}))+1", Map.of("blank", blank)));
    this.rows =
        table.call.step(
            fill(
                "IF({rows}+0*{cohort}<{height},{rows},#N/A)",
                Map.of("rows", table.rows(), "cohort", table.cohort(), "height", height)));
    table.call.needsArrayFormula();
  }

  /** A column cut to the table's length. */
  String result(String column) {
    return top(column, rows);
  }

  /** A column cut to the table's length, with empty text where nobody is alive. */
  String ofLiving(String column) {
    return "IF(" + result(survivorship()) + "=0,\"\"," + result(column) + ")";
  }

  String survivorship() {
    return column(
        fill(
            "({index}<={rows})*{survivors}/{cohort}",
            Map.of(
                "index",
                index,
                "rows",
                rows,
                "survivors",
                read(table.columns.survivors()),
                "cohort",
                table.cohort())));
  }

  String ageSurvival() {
    return perSurvivor(ahead(survivorship(), 1));
  }

  String lifeExpectancy() {
    String l = survivorship();
    String lived =
        column(
            fill(
                "{widths}*({l}+{next})/2",
                Map.of("widths", widths(), "l", l, "next", ahead(l, 1))));
    return perSurvivor(fromHereOn(lived, this::ahead));
  }

  /** Each age is discounted to the row that sums it, since e^(rx) overflows in a long table. */
  String reproductiveValue() {
    LifeTableRateFormulas rates = new LifeTableRateFormulas(table);
    String last = rates.lastFertile();
    String discount =
        column(
            fill(
                "{r}*IF({index}<{last},{ages},INDEX({ages},{last},1))",
                Map.of("r", rates.intrinsicRate(), "index", index, "last", last, "ages", ages())));
    return perSurvivor(
        fromHereOn(
            netFecundity(),
            (sums, by) ->
                fill(
                    "{laterSums}*EXP({discount}-{laterDiscount})",
                    Map.of(
                        "laterSums",
                        ahead(sums, by),
                        "discount",
                        discount,
                        "laterDiscount",
                        ahead(discount, by)))));
  }

  String stableAge() {
    String l = survivorship();
    String exponent = "-" + new LifeTableRateFormulas(table).intrinsicRate() + "*" + ages();
    String largest =
        table.call.step(
            fill("MAX(IF({l}>0,{exponent},-1E+300))", Map.of("l", l, "exponent", exponent)));
    String shares =
        column(
            fill(
                "IF({l}>0,{l}*{widths}*EXP({exponent}-{largest}),0)",
                Map.of("l", l, "widths", widths(), "exponent", exponent, "largest", largest)));
    return column(shares + "/SUM(" + shares + ")");
  }

  /** The headers, and under them every column. */
  String whole(List<String> headers) {
    List<String> columns =
        List.of(
            ages(),
            survivorship(),
            fecundity(),
            ageSurvival(),
            netFecundity(),
            column(netFecundity() + "*" + ages()),
            lifeExpectancy(),
            reproductiveValue(),
            stableAge());
    String row = top(index, rows + "+1");
    UnaryOperator<String> lowered =
        column ->
            fill(
                "LOOKUP({row}-({row}>1),{index},{column})",
                Map.of("row", row, "index", index, "column", column));
    String numbers = sideBySide(columns.stream().map(lowered).toList());
    String titles = headers.stream().collect(Collectors.joining("\",\"", "{\"", "\"}"));

    return fill(
        "IF(ISNUMBER({r}),IF(({row}=1)*{1,1,1,1,1,1,1,1,1},{titles},"
            + "IF(({l}=0)*{0,0,0,1,0,0,1,1,0},\"\",{numbers})),#NUM!)",
        Map.of(
            "r",
            new LifeTableRateFormulas(table).intrinsicRate(),
            "row",
            row,
            "titles",
            titles,
            "l",
            lowered.apply(survivorship()),
            "numbers",
            numbers));
  }

  /** Columns of numbers as one array. */
  static String sideBySide(List<String> columns) {
    StringJoiner sum = new StringJoiner("+");
    for (int i = 0; i < columns.size(); i++) {
      String place = "0,".repeat(i) + "1" + ",0".repeat(columns.size() - 1 - i);
      sum.add("{" + place + "}*" + columns.get(i));
    }
    return sum.toString();
  }

  private String ages() {
    return column(table.columns.ages().map(this::read).orElse(index + "-1"));
  }

  private String fecundity() {
    String cells = read(table.columns.fecundity().orElseThrow());
    return column(fill("IF(ISNUMBER({cells}),{cells},0)", Map.of("cells", cells)));
  }

  private String netFecundity() {
    return column(survivorship() + "*" + fecundity());
  }

  private String widths() {
    String last =
        fill(
            "IF({rows}=1,1,INDEX({ages},{rows},1)-INDEX({ages},{rows}-1,1))",
            Map.of("rows", rows, "ages", ages()));
    return column(
        fill(
            "IF({index}<{rows},{nextAges}-{ages},{lastWidth})",
            Map.of(
                "index",
                index,
                "rows",
                rows,
                "nextAges",
                ahead(ages(), 1),
                "ages",
                ages(),
                "lastWidth",
                table.call.step(last))));
  }

  private String perSurvivor(String column) {
    return column(fill("IF({l}>0,{column}/{l},0)", Map.of("l", survivorship(), "column", column)));
  }

  /** The sum of each row and all below it. No cell of an array can read another, hence passes. */
  private String fromHereOn(String terms, BiFunction<String, Integer, String> later) {
    String sums = terms;
    for (int stride = 1; stride < height; stride *= RADIX) {
      StringBuilder pass = new StringBuilder(sums);
      for (int by = stride; by < Math.min(height, RADIX * stride); by += stride) {
        pass.append('+').append(later.apply(sums, by));
      }
      sums = column(pass.toString());
    }
    return sums;
  }

  private String read(ArgumentColumn column) {
    return fill(
        "LOOKUP({index},{positions},{cells})",
        Map.of("index", index, "positions", top(index, rows), "cells", table.first(column, rows)));
  }

  private String ahead(String column, int by) {
    return fill(
        "LOOKUP({index}+{by},{index},{column})",
        Map.of("index", index, "by", by, "column", column));
  }

  private static String top(String column, String count) {
    return fill(
        "INDEX({column},1,1):INDEX({column},{count},1)", Map.of("column", column, "count", count));
  }

  private String column(String formula) {
    return table.call.checkedStep(formula, height);
  }
}
