package org.popsheet.internal.spreadsheet.portable;

import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;

/** The portable form of LESLIE, whose size follows the survivors and the timing. */
public final class LeslieForm {
  private final PortableLifeTable table;
  private final ArgumentColumn survivors;
  private final ArgumentColumn fecundity;

  /** 1 if age 0 has no class, otherwise 0. */
  private final String skipped;

  /** 0, 1, 2… for each age, and the same for each class. */
  private final String ages;

  private final String classes;

  private LeslieForm(PortableLifeTable table, String timing) {
    this.table = table;
    survivors = table.columns.survivors();
    fecundity = table.columns.fecundity().orElseThrow();
    skipped = table.site.step("1-" + timing);
    String all = table.first(survivors, table.rows());
    ages = PortableLifeTable.positions(survivors, all);
    String count = "(SUM(1*(%s>0))-%s)".formatted(all, skipped);
    String size =
        table.site.step(
            "IF(AND(%1$s>0,%2$s>0,%2$s<=200,%3$s=0,%4$s),%2$s,#NUM!)"
                .formatted(table.cohort(), count, first(fecundity), evenAges()));
    classes = PortableLifeTable.positions(survivors, table.first(survivors, size));
  }

  /** The form for a declaration whose second parameter is {@code timing}: pre, then post. */
  public static PortableForm of(Parameter timing) {
    return site ->
        site.arguments().get(1) instanceof Value.Grid
            ? Optional.empty()
            : PortableLifeTable.at(new TableOnly(site))
                .filter(table -> table.columns.fecundity().isPresent())
                .map(table -> new LeslieForm(table, KeywordForm.position(timing, site, 1)))
                .map(LeslieForm::matrix);
  }

  private String matrix() {
    table.site.needsArrayFormula();
    String here = shifted(survivors, skipped);
    String next = shifted(survivors, skipped + "+1");
    String newborn = "SUM((%s=0)*%s)/%s".formatted(classes, here, first(survivors));
    String fertility =
        "(%1$s*%2$s+(1-%1$s)*%3$s/%4$s)*%5$s"
            .formatted(skipped, newborn, next, here, shifted(fecundity, "1"));
    return "(%1$s=0)*TRANSPOSE(%2$s)+(%1$s=TRANSPOSE(%1$s)+1)*TRANSPOSE(%3$s/%4$s)"
        .formatted(classes, fertility, next, here);
  }

  /** For each class, a column's value so many ages on, which is 0 past the end of the table. */
  private String shifted(ArgumentColumn strip, String by) {
    return "MMULT(1*(%s+%s=TRANSPOSE(%s)),%s)"
        .formatted(classes, by, ages, PortableLifeTable.orZero(table.first(strip, table.rows())));
  }

  private String first(ArgumentColumn strip) {
    return "SUM(" + table.first(strip, "1") + ")";
  }

  private String evenAges() {
    return table
        .columns
        .ages()
        .map(
            x ->
                "SUM(1*(ABS(%1$s-%2$s*MAX(%3$s))>1E-9*%1$s))=0"
                    .formatted(
                        table.first(x, table.rows()),
                        ages,
                        table.first(x, "MIN(2," + table.rows() + ")")))
        .orElse("TRUE");
  }

  /** A call without its timing, which the reader of tables would take for the fecundity. */
  private record TableOnly(PortableCall site) implements PortableCall {
    @Override
    public Arguments arguments() {
      return Arguments.of(site.arguments().get(0));
    }

    @Override
    public boolean isConstant(int index) {
      return site.isConstant(index);
    }

    @Override
    public String argument(int index) {
      return site.argument(index);
    }

    @Override
    public String reference(int index) {
      return site.reference(index);
    }

    @Override
    public String step(String formula, int rows, int columns) {
      return site.step(formula, rows, columns);
    }

    @Override
    public void needsArrayFormula() {
      site.needsArrayFormula();
    }
  }
}
