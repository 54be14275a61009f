package org.popsheet.templates.definitions;

import static org.popsheet.templates.layout.Field.helper;
import static org.popsheet.templates.layout.MatrixBlock.matrixBlock;
import static org.popsheet.templates.layout.NumberFormat.PLAIN;
import static org.popsheet.templates.layout.Table.table;

import java.util.Map;
import org.popsheet.templates.layout.Placeholders;
import org.popsheet.templates.layout.Worksheet;

/**
 * Runs of N′ = N·exp(r(1 − N/K) + σZ) on the hidden sheet: the block {@code runs}, with a row for
 * each year from 0 and a column for each run. It draws from {@code in_seed} with built-in formulas,
 * so its numbers change only with its inputs, and are the same in every spreadsheet.
 *
 * <p>Down the side is a number for each year, s′ = (s² + seed + 7919·row) mod p; squaring keeps
 * neighbouring seeds unrelated. Along the top are the powers of a multiplier, so that a year's
 * uniform numbers are those of a Lehmer generator started at s. Saved workbooks hold these
 * formulas, and a test pins their numbers.
 */
final class SeededRuns {
  static final int RUNS = 100;

  /** The years that any workbook has room for. The batch tool makes room for more. */
  private static final int ROOM_YEARS = 100;

  private static final int MAX_YEARS = 1000;

  /** The prime 2²² − 3. Products stay below 2⁴⁴, where every spreadsheet's MOD is exact. */
  private static final int MODULUS = 4_194_301;

  /** A primitive root of the modulus. */
  private static final int MULTIPLIER = 914_334;

  /** Stands for a size that is too large for a spreadsheet. */
  private static final String OVERFLOW = "1E+300";

  private SeededRuns() {}

  /** The size that 5%, half or 95% of the runs are below. */
  enum Quantile {
    LOW(0),
    MEDIAN(1),
    HIGH(2);

    private final int column;

    Quantile(int column) {
      this.column = column;
    }
  }

  /** The size of one run, counted from 0, in a year. */
  static String size(int run, String year) {
    return unlessOverflowed("INDEX([runs.%d:],%s+1)".formatted(run, year));
  }

  static String size(Quantile quantile, String year) {
    return unlessOverflowed("INDEX([quantiles.%d:],%s+1)".formatted(quantile.column, year));
  }

  /** A quantile that is partly made of the stand-in for an overflow is no size either. */
  private static String unlessOverflowed(String size) {
    return "%s<%s/100 -> %s".formatted(size, OVERFLOW, size);
  }

  /** The share of runs that have been at or below the threshold by a year. */
  static String risk(String year) {
    return "COUNTIF([fall:],\"<=\"&%s)/%d".formatted(year, RUNS);
  }

  static void write(Worksheet sheet) {
    sheet.check(
        "years",
        ("in_years -> IF(OR(in_years<1,in_years>%d),@years.range{%d},"
                + "IF(in_years>=ROWS([runs.sides:]),@years.room{(ROWS([runs.sides:])-1)},\"\"))")
            .formatted(MAX_YEARS, MAX_YEARS));
    sheet.value("seed", "MOD(N(in_seed),%d)".formatted(MODULUS));
    sheet.value("capacity", "IF(in_K=\"\",1E+308,in_K)");
    Map<String, Object> constants = Map.of("p", MODULUS, "a", MULTIPLIER, "overflow", OVERFLOW);
    String rows = "1+MAX(%d,MIN(%d,INT(N(in_years))))".formatted(ROOM_YEARS, MAX_YEARS);
    sheet.hidden(
        matrixBlock("runs", ROOM_YEARS + 1, RUNS)
            .stretchedTo(rows, "")
            .labels(
                "INDEX([power:],[runs.j])",
                Placeholders.fill("MAX(1,MOD(N([runs-])^2+[seed]+7919*[runs.i],${p}))", constants))
            .firstRow("N(in_N0)")
            .cells(
                PLAIN,
                Placeholders.fill(
                    "IFERROR([runs-]*EXP(in_r*(1-[runs-]/[capacity])"
                        + "+in_sigma*NORMSINV(MOD([runs.side]*[runs.top],${p})/${p})),${overflow})",
                    constants)));
    sheet.hidden(
        table(
            "powers",
            RUNS,
            helper("power", Placeholders.fill("MOD(MAX(1,N([power-]))*${a},${p})", constants))));
    sheet.hidden(
        matrixBlock("quantiles", ROOM_YEARS + 1, Quantile.values().length)
            .stretchedTo(rows, "")
            .labels("CHOOSE([quantiles.j],0.05,0.5,0.95)", "[quantiles.i]-1")
            .cells(PLAIN, "PERCENTILE([runs.row:],[quantiles.top])"));
    // Each run's first year at or below the threshold, with no array formula: a year weighs a
    // quarter of the one before, so the logarithm of the weights' sum rounds to the first of them.
    // For a run that never falls it is an error, and the year is put beyond the block.
    sheet.hidden(
        matrixBlock("fall", 1, RUNS)
            .labels("[fall.j]", "ROWS([runs.sides:])")
            .cells(
                PLAIN,
                Placeholders.fill(
                    "IFERROR(${middle}-ROUND(LOG(SUMPRODUCT(([runs.column:]<=N(in_threshold))"
                        + "*4^(${middle}-[quantiles.sides:])),4),0),[fall.side])",
                    Map.of("middle", MAX_YEARS / 2))));
  }
}
