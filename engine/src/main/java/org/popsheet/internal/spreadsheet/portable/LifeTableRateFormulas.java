package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.fill;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.asColumn;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.orZero;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.positions;

import java.util.Map;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;

/** R0, G and r in built-in functions, for a table that has fecundity. */
final class LifeTableRateFormulas {
  /** Ordinary tables need about 5, and 20,000 equally fertile ages need 11. */
  private static final int NEWTON_STEPS = 20;

  private final PortableLifeTable table;
  private final PortableCall call;
  private final ArgumentColumn survivors;
  private final ArgumentColumn fecundity;

  LifeTableRateFormulas(PortableLifeTable table) {
    this.table = table;
    this.call = table.call;
    this.survivors = table.columns.survivors();
    this.fecundity = table.columns.fecundity().orElseThrow();
  }

  String netReproductiveRate() {
    return "SUMPRODUCT(" + factors() + ")/" + table.cohort();
  }

  String generationTime() {
    String ages =
        table
            .columns
            .ages()
            .map(x -> asColumn(x, table.region(x)))
            .orElseGet(() -> positions(survivors, table.region(survivors)));
    return fill(
        "SUMPRODUCT({ages},{factors})/{cohort}/({R0})",
        Map.of(
            "ages",
            ages,
            "factors",
            factors(),
            "cohort",
            table.cohort(),
            "R0",
            netReproductiveRate()));
  }

  String approximateRate() {
    return "LN(" + netReproductiveRate() + ")/(" + generationTime() + ")";
  }

  private String factors() {
    if (table.columns.present().stream()
        .anyMatch(column -> column.column() == ArgumentColumn.IN_ROW)) {
      call.needsArrayFormula();
    }
    return asColumn(survivors, table.region(survivors))
        + ","
        + asColumn(fecundity, table.region(fecundity));
  }

  /** The position of the last row with offspring. Beyond it e^(−rx) may overflow, for r &lt; 0. */
  String lastFertile() {
    String rows = table.rows();
    return call.step(
        fill(
            "MAX(({born}>0)*{positions})+1+0*{cohort}",
            Map.of(
                "born",
                offspring(rows),
                "positions",
                positions(survivors, table.first(survivors, rows)),
                "cohort",
                table.cohort())));
  }

  /** The cell that holds r: Newton's method as the model has it, and then a check of the sum. */
  String intrinsicRate() {
    String count = lastFertile();
    String x = ages(count);
    String born = offspring(count);
    String cohort = table.cohort();
    String r =
        call.step(
            fill(
                "IF(AND(SUM({x}*{born})>0,SUM(({x}=0)*{born})<{cohort}),"
                    + "MAX(IF({x}*{born}>0,LN({born}/{cohort})/{x},-1E+300)),#NUM!)",
                Map.of("x", x, "born", born, "cohort", cohort)));
    String before = "-1E+300";
    for (int i = 0; i < NEWTON_STEPS; i++) {
      String next =
          fill(
              "IF({r}={before},{r},"
                  + "{r}+LN(SUM({discounted})/{cohort})*SUM({discounted})/SUM({x}*{discounted}))",
              Map.of(
                  "r",
                  r,
                  "before",
                  before,
                  "discounted",
                  discounted(born, r, x),
                  "x",
                  x,
                  "cohort",
                  cohort));
      before = r;
      r = call.step(next);
    }
    return call.step(
        fill(
            "IF(AND(ABS(SUM({discounted})/{cohort}-1)<1E-12,"
                + "ABS({r}-{before})<1E-9*ABS({r})+1E-14),IF(SUM({born})={cohort},0,{r}),#NUM!)",
            Map.of(
                "r",
                r,
                "discounted",
                discounted(born, r, x),
                "cohort",
                cohort,
                "born",
                born,
                "before",
                before)));
  }

  private static String discounted(String born, String r, String x) {
    return born + "*EXP(-" + r + "*" + x + ")";
  }

  private String offspring(String count) {
    return asColumn(survivors, table.first(survivors, count))
        + "*"
        + asColumn(fecundity, orZero(table.first(fecundity, count)));
  }

  private String ages(String count) {
    return table
        .columns
        .ages()
        .map(x -> asColumn(x, table.first(x, count)))
        .orElseGet(() -> positions(survivors, table.first(survivors, count)));
  }
}
