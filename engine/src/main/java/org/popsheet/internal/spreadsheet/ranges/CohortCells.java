package org.popsheet.internal.spreadsheet.ranges;

import static org.popsheet.internal.spreadsheet.ranges.TableColumns.TEXTS;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.lifetable.Cohort;

/** Reads a cohort's records: a row for each individual and a column for each age. */
public final class CohortCells {
  private CohortCells() {}

  /** The cohort. A row with no number in it is nobody's, and is left out. */
  public static Cohort read(Value.Grid records) {
    double[][] lives =
        IntStream.range(0, records.rows())
            .mapToObj(row -> life(records, row))
            .filter(life -> life.length > 0)
            .toArray(double[][]::new);
    if (lives.length == 0) {
      throw new ArgumentTypeException(TEXTS.get("noRecords"));
    }
    return Cohort.of(lives);
  }

  private static double[] life(Value.Grid records, int row) {
    DoubleStream.Builder offspring = DoubleStream.builder();
    int death = -1;
    for (int age = 0; age < records.columns(); age++) {
      Value cell = records.get(row, age);
      if (!CellValues.looksNumeric(cell)) {
        death = death < 0 ? age : death;
      } else if (death >= 0) {
        throw new ArgumentTypeException(TEXTS.get("afterDeath", row + 1, age, cell, death));
      } else {
        offspring.add(CellValues.number(TEXTS.get("record", row + 1, age), cell));
      }
    }
    return offspring.build().toArray();
  }
}
