package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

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

  /** The position of COHORTTABLE's argument. */
  private static final int RECORDS = 0;

  private LifeTableForms() {}

  public static PortableForm whole(List<String> headers) {
    return column(true, columns -> columns.whole(headers));
  }

  private static PortableForm rate(Function<LifeTableRateFormulas, String> formula) {
    return call -> table(call, true).map(LifeTableRateFormulas::new).map(formula);
  }

  private static PortableForm column(
      boolean fertile, Function<LifeTableColumnFormulas, String> formula) {
    return call ->
        table(call, fertile)
            .filter(table -> table.currentRows <= LifeTableColumnFormulas.MAX_ROWS)
            .map(LifeTableColumnFormulas::new)
            .map(formula);
  }

  private static Optional<PortableLifeTable> table(PortableCall call, boolean fertile) {
    return PortableLifeTable.at(call)
        .filter(table -> !fertile || table.columns.fecundity().isPresent());
  }

  /** MMULT by a column of ones sums each age. */
  private static Optional<String> cohort(PortableCall call) {
    Value.Grid now = CellValues.grid(call.arguments().get(RECORDS));
    if (IntStream.range(0, now.rows() * now.columns())
        .mapToObj(i -> now.get(i / now.columns(), i % now.columns()))
        .anyMatch(cell -> cell instanceof Value.Text && CellValues.looksNumeric(cell))) {
      return Optional.empty();
    }
    String all = call.reference(RECORDS);
    int ages = now.columns();
    String revived =
        ages == 1
            ? "0"
            : template("SUM(ISNUMBER({later})*(1-ISNUMBER({earlier})))")
                .with("later", columnsOf(all, 2, ages))
                .with("earlier", columnsOf(all, 1, ages - 1))
                .fill();
    String one =
        call.step(
            template(
                    "IF(AND(COLUMNS({all})={ages},COUNT({all})>0,{revived}=0,"
                        + "SUM(({all}<>\"\")*ISNUMBER({all}+0))=COUNT({all})),"
                        + "IF(MIN({all})<0,#NUM!,1),#VALUE!)")
                .with("all", all)
                .with("ages", ages)
                .with("revived", revived)
                .fill());
    String ones = "0*ROW(" + columnsOf(all, 1, 1) + ")+" + one;
    String alive =
        call.checkedStep(
            template("MMULT(TRANSPOSE(1*ISNUMBER({all})),{ones})")
                .with("all", all)
                .with("ones", ones)
                .fill(),
            ages);
    String born =
        call.checkedStep(
            template("MMULT(TRANSPOSE(IF(ISNUMBER({all}),{all},0)),{ones})")
                .with("all", all)
                .with("ones", ones)
                .fill(),
            ages);
    call.needsArrayFormula();
    return Optional.of(
        LifeTableColumnFormulas.sideBySide(
            List.of(
                template("(ROW({alive})-MIN(ROW({alive})))").with("alive", alive).fill(),
                alive,
                template("{born}/({alive}+({alive}=0))")
                    .with("born", born)
                    .with("alive", alive)
                    .fill())));
  }

  /** Some adjacent columns of a range, counting from 1. */
  private static String columnsOf(String range, int first, int last) {
    return template("INDEX({range},1,{first}):INDEX({range},ROWS({range}),{last})")
        .with("range", range)
        .with("first", first)
        .with("last", last)
        .fill();
  }
}
