package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.orZero;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.positions;
import static org.popsheet.internal.spreadsheet.portable.PortableLifeTable.upright;

import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;

/** R0, G and r in built-in functions, for a table that has fecundity. */
final class LifeTableRateFormulas {
  /** Ordinary tables need about 5, and 20,000 equally fertile ages need 11. */
  private static final int NEWTON_STEPS = 20;

  private final PortableLifeTable table;
  private final PortableCall site;
  private final ArgumentColumn survivors;
  private final ArgumentColumn fecundity;

  LifeTableRateFormulas(PortableLifeTable table) {
    this.table = table;
    this.site = table.site;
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
            .map(x -> upright(x, table.region(x)))
            .orElseGet(() -> positions(survivors, table.region(survivors)));
    return "SUMPRODUCT(%s,%s)/%s/(%s)"
        .formatted(ages, factors(), table.cohort(), netReproductiveRate());
  }

  String approximateRate() {
    return "LN(" + netReproductiveRate() + ")/(" + generationTime() + ")";
  }

  private String factors() {
    if (table.columns.strips().stream()
        .anyMatch(strip -> strip.column() == ArgumentColumn.ACROSS)) {
      site.needsArrayFormula();
    }
    return upright(survivors, table.region(survivors))
        + ","
        + upright(fecundity, table.region(fecundity));
  }

  /** The position of the last row with offspring. Beyond it e^(−rx) may overflow, for r &lt; 0. */
  String lastFertile() {
    String rows = table.rows();
    return site.step(
        "MAX((%s>0)*%s)+1+0*%s"
            .formatted(
                offspring(rows),
                positions(survivors, table.first(survivors, rows)),
                table.cohort()));
  }

  /** The cell that holds r: Newton's method as the model has it, and then a check of the sum. */
  String intrinsicRate() {
    String count = lastFertile();
    String x = ages(count);
    String born = offspring(count);
    String cohort = table.cohort();
    String r =
        site.step(
            "IF(AND(SUM(%1$s*%2$s)>0,SUM((%1$s=0)*%2$s)<%3$s),MAX(IF(%1$s*%2$s>0,LN(%2$s/%3$s)/%1$s,-1E+300)),#NUM!)"
                .formatted(x, born, cohort));
    String before = "-1E+300";
    for (int i = 0; i < NEWTON_STEPS; i++) {
      String next =
          "IF(%1$s=%2$s,%1$s,%1$s+LN(SUM(%3$s)/%5$s)*SUM(%3$s)/SUM(%4$s*%3$s))"
              .formatted(r, before, discounted(born, r, x), x, cohort);
      before = r;
      r = site.step(next);
    }
    return site.step(
        "IF(AND(ABS(SUM(%2$s)/%3$s-1)<1E-12,ABS(%1$s-%5$s)<1E-9*ABS(%1$s)+1E-14),IF(SUM(%4$s)=%3$s,0,%1$s),#NUM!)"
            .formatted(r, discounted(born, r, x), cohort, born, before));
  }

  private static String discounted(String born, String r, String x) {
    return born + "*EXP(-" + r + "*" + x + ")";
  }

  private String offspring(String count) {
    return upright(survivors, table.first(survivors, count))
        + "*"
        + upright(fecundity, orZero(table.first(fecundity, count)));
  }

  private String ages(String count) {
    return table
        .columns
        .ages()
        .map(x -> upright(x, table.first(x, count)))
        .orElseGet(() -> positions(survivors, table.first(survivors, count)));
  }
}
