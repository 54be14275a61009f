package org.popsheet.internal.spreadsheet.portable;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/** The portable forms of the life-table functions. */
public final class LifeTableForms {
  public static final PortableForm R0 = rate(LifeTableRateFormulas::netReproductiveRate);
  public static final PortableForm GENERATION_TIME = rate(LifeTableRateFormulas::generationTime);
  public static final PortableForm APPROXIMATE_RATE = rate(LifeTableRateFormulas::approximateRate);
  public static final PortableForm INTRINSIC_RATE = rate(LifeTableRateFormulas::intrinsicRate);
  public static final PortableForm SURVIVORSHIP = column(false, c -> c.result(c.survivorship()));
  public static final PortableForm AGE_SURVIVAL = column(false, c -> c.ofLiving(c.ageSurvival()));
  public static final PortableForm EXPECTANCY = column(false, c -> c.ofLiving(c.lifeExpectancy()));
  public static final PortableForm VALUE = column(true, c -> c.ofLiving(c.reproductiveValue()));
  public static final PortableForm STABLE_AGE = column(true, c -> c.result(c.stableAge()));
  public static final PortableForm COHORT = LifeTableForms::cohort;

  private LifeTableForms() {}

  public static PortableForm whole(List<String> headers) {
    return column(true, columns -> columns.whole(headers));
  }

  private static PortableForm rate(Function<LifeTableRateFormulas, String> formula) {
    return site -> table(site, true).map(LifeTableRateFormulas::new).map(formula);
  }

  private static PortableForm column(
      boolean fertile, Function<LifeTableColumnFormulas, String> formula) {
    return site ->
        table(site, fertile)
            .filter(table -> table.rowsNow <= LifeTableColumnFormulas.MOST_ROWS)
            .map(LifeTableColumnFormulas::new)
            .map(formula);
  }

  private static Optional<PortableLifeTable> table(PortableCall site, boolean fertile) {
    return PortableLifeTable.at(site)
        .filter(table -> !fertile || table.columns.fecundity().isPresent());
  }

  /** MMULT by a column of ones sums each age. */
  private static Optional<String> cohort(PortableCall site) {
    Value.Grid now = CellValues.grid(site.arguments().get(0));
    if (IntStream.range(0, now.rows() * now.columns())
        .mapToObj(i -> now.get(i / now.columns(), i % now.columns()))
        .anyMatch(cell -> cell instanceof Value.Text && CellValues.looksNumeric(cell))) {
      return Optional.empty();
    }
    String all = site.reference(0);
    int ages = now.columns();
    String slice = "INDEX(%1$s,1,%2$s):INDEX(%1$s,ROWS(%1$s),%3$s)";
    String revived =
        ages == 1
            ? "0"
            : "SUM(ISNUMBER(%s)*(1-ISNUMBER(%s)))"
                .formatted(slice.formatted(all, 2, ages), slice.formatted(all, 1, ages - 1));
    String one =
        site.step(
            ("IF(AND(COLUMNS(%1$s)=%2$s,COUNT(%1$s)>0,%3$s=0,"
                    + "SUM((%1$s<>\"\")*ISNUMBER(%1$s+0))=COUNT(%1$s)),IF(MIN(%1$s)<0,#NUM!,1),#VALUE!)")
                .formatted(all, ages, revived));
    String ones = "0*ROW(" + slice.formatted(all, 1, 1) + ")+" + one;
    String alive =
        site.checkedStep("MMULT(TRANSPOSE(1*ISNUMBER(%s)),%s)".formatted(all, ones), ages);
    String born =
        site.checkedStep(
            "MMULT(TRANSPOSE(IF(ISNUMBER(%1$s),%1$s,0)),%2$s)".formatted(all, ones), ages);
    site.needsArrayFormula();
    return Optional.of(
        LifeTableColumnFormulas.sideBySide(
            List.of(
                "(ROW(%1$s)-MIN(ROW(%1$s)))".formatted(alive),
                alive,
                "%1$s/(%2$s+(%2$s=0))".formatted(born, alive))));
  }
}
