package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.Optional;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;

/** The portable form of LESLIE, whose size follows the survivors and the timing. */
public final class LeslieForm {

  // The positions of the arguments.
  private static final int TABLE = 0;
  private static final int TIMING = 1;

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
    skipped = table.call.step("1-" + timing);
    String all = table.first(survivors, table.rows());
    ages = PortableLifeTable.positions(survivors, all);
    String count =
        template("(SUM(1*({all}>0))-{skipped})").with("all", all).with("skipped", skipped).fill();
    String size =
        table.call.step(
            template(
                    "IF(AND({cohort}>0,{count}>0,{count}<=200,"
                        + "{newbornFecundity}=0,{evenAges}),{count},#NUM!)")
                .with("cohort", table.cohort())
                .with("count", count)
                .with("newbornFecundity", first(fecundity))
                .with("evenAges", evenAges())
                .fill());
    classes = PortableLifeTable.positions(survivors, table.first(survivors, size));
  }

  /** The form for a declaration whose second parameter is {@code timing}: pre, then post. */
  public static PortableForm of(Parameter timing) {
    return call ->
        call.arguments().get(TIMING) instanceof Value.Grid
            ? Optional.empty()
            : PortableLifeTable.at(new TableOnly(call))
                .filter(table -> table.columns.fecundity().isPresent())
                .map(table -> new LeslieForm(table, KeywordForm.position(timing, call, TIMING)))
                .map(LeslieForm::matrix);
  }

  private String matrix() {
    table.call.needsArrayFormula();
    String here = shifted(survivors, skipped);
    String next = shifted(survivors, skipped + "+1");
    String newborn =
        template("SUM(({classes}=0)*{here})/{born}")
            .with("classes", classes)
            .with("here", here)
            .with("born", first(survivors))
            .fill();
    String fertility =
        template("({skipped}*{newborn}+(1-{skipped})*{next}/{here})*{nextFecundity}")
            .with("skipped", skipped)
            .with("newborn", newborn)
            .with("next", next)
            .with("here", here)
            .with("nextFecundity", shifted(fecundity, "1"))
            .fill();
    return template(
            "({classes}=0)*TRANSPOSE({fertility})+"
                + "({classes}=TRANSPOSE({classes})+1)*TRANSPOSE({next}/{here})")
        .with("classes", classes)
        .with("fertility", fertility)
        .with("next", next)
        .with("here", here)
        .fill();
  }

  /** For each class, a column's value so many ages on, which is 0 past the end of the table. */
  private String shifted(ArgumentColumn column, String by) {
    return template("MMULT(1*({classes}+{by}=TRANSPOSE({ages})),{values})")
        .with("classes", classes)
        .with("by", by)
        .with("ages", ages)
        .with("values", PortableLifeTable.orZero(table.first(column, table.rows())))
        .fill();
  }

  private String first(ArgumentColumn column) {
    return "SUM(" + table.first(column, "1") + ")";
  }

  private String evenAges() {
    return table
        .columns
        .ages()
        .map(
            x ->
                template("SUM(1*(ABS({x}-{ages}*MAX({firstTwo}))>1E-9*{x}))=0")
                    .with("x", table.first(x, table.rows()))
                    .with("ages", ages)
                    .with("firstTwo", table.first(x, "MIN(2," + table.rows() + ")"))
                    .fill())
        .orElse("TRUE");
  }

  /** A call without its timing, which the reader of tables would take for the fecundity. */
  private record TableOnly(PortableCall call) implements PortableCall {
    @Override
    public Arguments arguments() {
      return Arguments.of(call.arguments().get(TABLE));
    }

    @Override
    public boolean isConstant(int index) {
      return call.isConstant(index);
    }

    @Override
    public String argument(int index) {
      return call.argument(index);
    }

    @Override
    public String reference(int index) {
      return call.reference(index);
    }

    @Override
    public String step(String formula, int rows, int columns) {
      return call.step(formula, rows, columns);
    }

    @Override
    public void needsArrayFormula() {
      call.needsArrayFormula();
    }
  }
}
