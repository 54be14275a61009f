package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.List;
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
    this.index = column(template("ROW({blank})-MIN(ROW({blank}))+1").with("blank", blank).fill());
    this.rows =
        table.call.step(
            template("IF({rows}+0*{cohort}<{height},{rows},#N/A)")
                .with("rows", table.rows())
                .with("cohort", table.cohort())
                .with("height", height)
                .fill());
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
        template("({index}<={rows})*{survivors}/{cohort}")
            .with("index", index)
            .with("rows", rows)
            .with("survivors", read(table.columns.survivors()))
            .with("cohort", table.cohort())
            .fill());
  }

  String ageSurvival() {
    return perSurvivor(ahead(survivorship(), 1));
  }

  String lifeExpectancy() {
    String l = survivorship();
    String lived =
        column(
            template("{widths}*({l}+{next})/2")
                .with("widths", widths())
                .with("l", l)
                .with("next", ahead(l, 1))
                .fill());
    return perSurvivor(fromHereOn(lived, this::ahead));
  }

  /** Each age is discounted to the row that sums it, since e^(rx) overflows in a long table. */
  String reproductiveValue() {
    LifeTableRateFormulas rates = new LifeTableRateFormulas(table);
    String last = rates.lastFertile();
    String discount =
        column(
            template("{r}*IF({index}<{last},{ages},INDEX({ages},{last},1))")
                .with("r", rates.intrinsicRate())
                .with("index", index)
                .with("last", last)
                .with("ages", ages())
                .fill());
    return perSurvivor(
        fromHereOn(
            netFecundity(),
            (sums, by) ->
                template("{laterSums}*EXP({discount}-{laterDiscount})")
                    .with("laterSums", ahead(sums, by))
                    .with("discount", discount)
                    .with("laterDiscount", ahead(discount, by))
                    .fill()));
  }

  String stableAge() {
    String l = survivorship();
    String exponent = "-" + new LifeTableRateFormulas(table).intrinsicRate() + "*" + ages();
    String largest =
        table.call.step(
            template("MAX(IF({l}>0,{exponent},-1E+300))")
                .with("l", l)
                .with("exponent", exponent)
                .fill());
    String shares =
        column(
            template("IF({l}>0,{l}*{widths}*EXP({exponent}-{largest}),0)")
                .with("l", l)
                .with("widths", widths())
                .with("exponent", exponent)
                .with("largest", largest)
                .fill());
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
            template("LOOKUP({row}-({row}>1),{index},{column})")
                .with("row", row)
                .with("index", index)
                .with("column", column)
                .fill();
    String numbers = sideBySide(columns.stream().map(lowered).toList());
    String titles = headers.stream().collect(Collectors.joining("\",\"", "{\"", "\"}"));

    return template(
            "IF(ISNUMBER({r}),IF(({row}=1)*{1,1,1,1,1,1,1,1,1},{titles},"
                + "IF(({l}=0)*{0,0,0,1,0,0,1,1,0},\"\",{numbers})),#NUM!)")
        .with("r", new LifeTableRateFormulas(table).intrinsicRate())
        .with("row", row)
        .with("titles", titles)
        .with("l", lowered.apply(survivorship()))
        .with("numbers", numbers)
        .fill();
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
    return column(template("IF(ISNUMBER({cells}),{cells},0)").with("cells", cells).fill());
  }

  private String netFecundity() {
    return column(survivorship() + "*" + fecundity());
  }

  private String widths() {
    String last =
        template("IF({rows}=1,1,INDEX({ages},{rows},1)-INDEX({ages},{rows}-1,1))")
            .with("rows", rows)
            .with("ages", ages())
            .fill();
    return column(
        template("IF({index}<{rows},{nextAges}-{ages},{lastWidth})")
            .with("index", index)
            .with("rows", rows)
            .with("nextAges", ahead(ages(), 1))
            .with("ages", ages())
            .with("lastWidth", table.call.step(last))
            .fill());
  }

  private String perSurvivor(String column) {
    return column(
        template("IF({l}>0,{column}/{l},0)")
            .with("l", survivorship())
            .with("column", column)
            .fill());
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
    return template("LOOKUP({index},{positions},{cells})")
        .with("index", index)
        .with("positions", top(index, rows))
        .with("cells", table.first(column, rows))
        .fill();
  }

  private String ahead(String column, int by) {
    return template("LOOKUP({index}+{by},{index},{column})")
        .with("index", index)
        .with("by", by)
        .with("column", column)
        .fill();
  }

  private static String top(String column, String count) {
    return template("INDEX({column},1,1):INDEX({column},{count},1)")
        .with("column", column)
        .with("count", count)
        .fill();
  }

  private String column(String formula) {
    return table.call.checkedStep(formula, height);
  }
}
