package org.popsheet.internal.spreadsheet.portable;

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
  static final int MOST_ROWS = 35_000;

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
    this.height = table.rowsNow + SPARE_ROWS;
    String blank = column("0");
    this.index = column("ROW(%1$s)-MIN(ROW(%1$s))+1".formatted(blank));
    this.rows =
        table.site.step(
            "IF(%1$s+0*%2$s<%3$s,%1$s,#N/A)".formatted(table.rows(), table.cohort(), height));
    table.site.needsArrayFormula();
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
        "(%s<=%s)*%s/%s".formatted(index, rows, read(table.columns.survivors()), table.cohort()));
  }

  String ageSurvival() {
    return perSurvivor(ahead(survivorship(), 1));
  }

  String lifeExpectancy() {
    String l = survivorship();
    String lived = column("%s*(%s+%s)/2".formatted(widths(), l, ahead(l, 1)));
    return perSurvivor(fromHereOn(lived, this::ahead));
  }

  /** Each age is discounted to the row that sums it, since e^(rx) overflows in a long table. */
  String reproductiveValue() {
    LifeTableRateFormulas rates = new LifeTableRateFormulas(table);
    String last = rates.lastFertile();
    String discount =
        column(
            "%1$s*IF(%2$s<%3$s,%4$s,INDEX(%4$s,%3$s,1))"
                .formatted(rates.intrinsicRate(), index, last, ages()));
    return perSurvivor(
        fromHereOn(
            netFecundity(),
            (sums, by) ->
                "%s*EXP(%s-%s)".formatted(ahead(sums, by), discount, ahead(discount, by))));
  }

  String stableAge() {
    String l = survivorship();
    String exponent = "-" + new LifeTableRateFormulas(table).intrinsicRate() + "*" + ages();
    String largest = table.site.step("MAX(IF(%s>0,%s,-1E+300))".formatted(l, exponent));
    String shares =
        column("IF(%1$s>0,%1$s*%2$s*EXP(%3$s-%4$s),0)".formatted(l, widths(), exponent, largest));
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
    String line = top(index, rows + "+1");
    UnaryOperator<String> lowered =
        column -> "LOOKUP(%1$s-(%1$s>1),%2$s,%3$s)".formatted(line, index, column);
    String numbers = sideBySide(columns.stream().map(lowered).toList());
    String titles = headers.stream().collect(Collectors.joining("\",\"", "{\"", "\"}"));

    return "IF(ISNUMBER(%s),IF((%s=1)*{1,1,1,1,1,1,1,1,1},%s,IF((%s=0)*{0,0,0,1,0,0,1,1,0},\"\",%s)),#NUM!)"
        .formatted(
            new LifeTableRateFormulas(table).intrinsicRate(),
            line,
            titles,
            lowered.apply(survivorship()),
            numbers);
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
    return column("IF(ISNUMBER(%1$s),%1$s,0)".formatted(cells));
  }

  private String netFecundity() {
    return column(survivorship() + "*" + fecundity());
  }

  private String widths() {
    String last = "IF(%1$s=1,1,INDEX(%2$s,%1$s,1)-INDEX(%2$s,%1$s-1,1))".formatted(rows, ages());
    return column(
        "IF(%s<%s,%s-%s,%s)"
            .formatted(index, rows, ahead(ages(), 1), ages(), table.site.step(last)));
  }

  private String perSurvivor(String column) {
    return column("IF(%1$s>0,%2$s/%1$s,0)".formatted(survivorship(), column));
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

  private String read(ArgumentColumn strip) {
    return "LOOKUP(%s,%s,%s)".formatted(index, top(index, rows), table.first(strip, rows));
  }

  private String ahead(String column, int by) {
    return "LOOKUP(%1$s+%2$s,%1$s,%3$s)".formatted(index, by, column);
  }

  private static String top(String column, String count) {
    return "INDEX(%1$s,1,1):INDEX(%1$s,%2$s,1)".formatted(column, count);
  }

  private String column(String formula) {
    return table.site.checkedStep(formula, height);
  }
}
