package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.range;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.LifeTableForms;
import org.popsheet.internal.spreadsheet.ranges.CohortCells;
import org.popsheet.internal.spreadsheet.ranges.LifeTableCells;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.lifetable.Cohort;
import org.popsheet.lifetable.LifeTable;

/** Declares the functions for life tables, such as R0. */
final class LifeTableFunctions {
  private static final Texts HELP = Texts.of(LifeTableFunctions.class, "life-table");
  private static final Parameter RECORDS = range("records");
  private static final List<String> HEADERS =
      List.of("x", "l(x)", "b(x)", "g(x)", "l(x)b(x)", "l(x)b(x)x", "e(x)", "v(x)", "c(x)");
  private static final Value NOBODY = new Value.Text("");
  private static final Value EXAMPLE_TABLE =
      CellValues.rows(
          new double[][] {{0, 500, 0}, {1, 400, 2}, {2, 200, 3}, {3, 50, 1}, {4, 0, 0}});
  private static final Value EXAMPLE_RECORDS =
      Arguments.of(
              (Object) new Object[][] {{0, 0, 3, 4}, {0, 1, 2, ""}, {0, 0, 5, 1}, {0, "", "", ""}})
          .get(0);

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "life-table",
          HELP,
          List.of(
              ofTable("R0")
                  .portable(LifeTableForms.R0)
                  .number(c -> fertile(c).netReproductiveRate()),
              ofTable("GENERATIONTIME")
                  .portable(LifeTableForms.GENERATION_TIME)
                  .number(c -> fertile(c).generationTime()),
              ofTable("RAPPROX")
                  .portable(LifeTableForms.APPROXIMATE_RATE)
                  .number(c -> fertile(c).approximateRate()),
              ofTable("EULERLOTKA")
                  .portable(LifeTableForms.INTRINSIC_RATE)
                  .number(c -> fertile(c).intrinsicRate()),
              ofTable("SURVIVORSHIP")
                  .portable(LifeTableForms.SURVIVORSHIP)
                  .value(c -> CellValues.column(table(c).survivorship())),
              ofTable("AGESURVIVAL")
                  .portable(LifeTableForms.AGE_SURVIVAL)
                  .value(c -> ofLiving(table(c), LifeTable::ageSurvival)),
              ofTable("LIFEEXPECTANCY")
                  .portable(LifeTableForms.EXPECTANCY)
                  .value(c -> ofLiving(table(c), LifeTable::lifeExpectancy)),
              ofTable("REPRODUCTIVEVALUE")
                  .portable(LifeTableForms.VALUE)
                  .value(c -> ofLiving(fertile(c), LifeTable::reproductiveValue)),
              ofTable("STABLEAGE")
                  .portable(LifeTableForms.STABLE_AGE)
                  .value(c -> CellValues.column(fertile(c).stableAge())),
              ofTable("LIFETABLE")
                  .portable(LifeTableForms.whole(HEADERS))
                  .value(c -> whole(fertile(c))),
              ofRecords("COHORTTABLE")
                  .portable(LifeTableForms.COHORT)
                  .value(c -> cohortTable(c.range(RECORDS))),
              ofRecords("JACKKNIFESE")
                  .number(c -> CohortCells.read(c.range(RECORDS)).jackknifeError())));

  private LifeTableFunctions() {}

  private static Declaration.Builder ofTable(String name) {
    return Declaration.of(
            HELP, name, range("table"), range("fecundity").orNone(), range("ages").orNone())
        .example(EXAMPLE_TABLE);
  }

  private static Declaration.Builder ofRecords(String name) {
    return Declaration.of(HELP, name, RECORDS).example(EXAMPLE_RECORDS);
  }

  private static LifeTable table(Call call) {
    return LifeTableCells.of(call.arguments()).table();
  }

  private static LifeTable fertile(Call call) {
    return LifeTableCells.of(call.arguments()).withFecundity();
  }

  /** A column that is empty text where nobody is alive. */
  private static Value.Grid ofLiving(LifeTable table, Function<LifeTable, double[]> column) {
    double[] l = table.survivorship();
    double[] values = column.apply(table);
    return Value.Grid.of(
        l.length, 1, (row, unused) -> l[row] == 0 ? NOBODY : new Value.Num(values[row]));
  }

  private static Value whole(LifeTable table) {
    double[] ages = table.ages();
    double[] offspring = table.netFecundity();
    double[] weighted = new double[ages.length];
    Arrays.setAll(weighted, i -> offspring[i] * ages[i]);

    List<Value.Grid> columns =
        List.of(
            CellValues.column(ages),
            CellValues.column(table.survivorship()),
            CellValues.column(table.fecundity()),
            ofLiving(table, LifeTable::ageSurvival),
            CellValues.column(offspring),
            CellValues.column(weighted),
            ofLiving(table, LifeTable::lifeExpectancy),
            ofLiving(table, LifeTable::reproductiveValue),
            CellValues.column(table.stableAge()));
    return Value.Grid.of(
        ages.length + 1,
        columns.size(),
        (row, column) ->
            row == 0 ? new Value.Text(HEADERS.get(column)) : columns.get(column).get(row - 1, 0));
  }

  /** A row for each column of the records, also for those after the last death. */
  private static Value cohortTable(Value.Grid records) {
    Cohort cohort = CohortCells.read(records);
    double[] alive = Arrays.copyOf(cohort.survivors(), records.columns());
    double[] fecundity = Arrays.copyOf(cohort.lifeTable().fecundity(), records.columns());
    double[][] rows = new double[alive.length][];
    Arrays.setAll(rows, age -> new double[] {age, alive[age], fecundity[age]});
    return CellValues.rows(rows);
  }
}
