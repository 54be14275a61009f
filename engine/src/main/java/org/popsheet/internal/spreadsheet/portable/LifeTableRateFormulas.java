package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.asColumn;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.orZero;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.positions;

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
    return template("SUMPRODUCT({ages},{factors})/{cohort}/({R0})")
        .with("ages", ages)
        .with("factors", factors())
        .with("cohort", table.cohort())
        .with("R0", netReproductiveRate())
        .fill();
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
        template("MAX(({born}>0)*{positions})+1+0*{cohort}")
            .with("born", offspring(rows))
            .with("positions", positions(survivors, table.first(survivors, rows)))
            .with("cohort", table.cohort())
            .fill());
  }

  /** The cell that holds r: Newton's method as the model has it, and then a check of the sum. */
  String intrinsicRate() {
    String count = lastFertile();
    String x = ages(count);
    String born = offspring(count);
    String cohort = table.cohort();
    String r =
        call.step(
            template(
                    "IF(AND(SUM({x}*{born})>0,SUM(({x}=0)*{born})<{cohort}),"
                        + "MAX(IF({x}*{born}>0,LN({born}/{cohort})/{x},-1E+300)),#NUM!)")
                .with("x", x)
                .with("born", born)
                .with("cohort", cohort)
                .fill());
    String before = "-1E+300";
    for (int i = 0; i < NEWTON_STEPS; i++) {
      String next =
          template(
                  "IF({r}={before},{r},"
                      + "{r}+LN(SUM({discounted})/{cohort})*SUM({discounted})/SUM({x}*{discounted}))")
              .with("r", r)
              .with("before", before)
              .with("discounted", discounted(born, r, x))
              .with("x", x)
              .with("cohort", cohort)
              .fill();
      before = r;
      r = call.step(next);
    }
    return call.step(
        template(
                "IF(AND(ABS(SUM({discounted})/{cohort}-1)<1E-12,"
                    + "ABS({r}-{before})<1E-9*ABS({r})+1E-14),IF(SUM({born})={cohort},0,{r}),#NUM!)")
            .with("r", r)
            .with("discounted", discounted(born, r, x))
            .with("cohort", cohort)
            .with("born", born)
            .with("before", before)
            .fill());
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
