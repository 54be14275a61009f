package org.popsheet.system.worksheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data that is much longer than the worksheets' examples. */
final class LongTables {
  private static final int ROWS = 200;

  private LongTables() {}

  /** Tables, a log and a matrix, the last two larger than a ready-made worksheet takes. */
  static List<WorksheetCase> all() {
    return Stream.concat(tables().stream(), Stream.of(log(40), matrix(12))).toList();
  }

  /** As much as a ready-made worksheet takes; for one that has no such case, its example file. */
  static WorksheetCase toPaste(String worksheet) {
    return Stream.concat(tables().stream(), Stream.of(log(19), matrix(10)))
        .filter(c -> c.worksheet().equals(worksheet))
        .findFirst()
        .orElse(new WorksheetCase(worksheet, "example file", "", "FILE", "", ""));
  }

  private static List<WorksheetCase> tables() {
    return List.of(
        rows("life-table", "age,survivors,fecundity", i -> (ROWS - i) * 9 + "," + i % 5 / 10.0),
        rows("seasonal-census", "year,count,deaths,timing", i -> 500 + 7 * i + ",60,post"),
        rows(
            "growth-fit",
            "time,count",
            i -> "" + Math.round(i % 3 + 300 / (1 + 40 * Math.exp(-i / 9.0)))),
        rows(
            "stock-assessment",
            "year,catch,index",
            i -> (i < 20 ? 10 * i : 40) + "," + (200 - Math.max(0, 90 - 6 * Math.abs(i - 20)))),
        rows("extinction-risk", "year,count", i -> "" + (700 - 3 * i + 25 * (i % 3))),
        samples());
  }

  /** The first few samples have no recaptures, so that the first can be deleted. */
  private static WorksheetCase samples() {
    List<String> rows = new ArrayList<>(List.of("caught,recaptured,released"));
    for (int i = 0; i < ROWS; i++) {
      int caught = 60 + i % 7;
      rows.add("%d,%d,%d".formatted(caught, i / 2 * (8 + i % 3) / 30, caught - i % 2));
    }
    return WorksheetCase.of("mark-recapture", rows);
  }

  /** Individual i lives i days. Those of the longer-lived half have 4 offspring at one age. */
  static WorksheetCase log(int individuals) {
    List<String> rows = new ArrayList<>(List.of("individual,day,offspring"));
    for (int day = 0; day < individuals; day++) {
      for (int life = day + 1; life <= individuals; life++) {
        rows.add("jar %d,%d,%d".formatted(life, day + 1, day == individuals / 2 ? 4 : 0));
      }
    }
    return WorksheetCase.of("cohort-experiment", rows);
  }

  /** Every column adds up to 1.1, which is therefore λ. */
  static WorksheetCase matrix(int stages) {
    List<String> rows = new ArrayList<>(List.of("stage," + cells(stages, j -> "s" + j)));
    for (int i = 0; i < stages; i++) {
      int row = i;
      rows.add(
          "s"
              + i
              + ","
              + cells(
                  stages,
                  j -> row == 0 ? "0.2" : row == Math.min(j + 1, stages - 1) ? "0.9" : "0"));
    }
    return WorksheetCase.of("matrix-projection", rows);
  }

  private static String cells(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(joining(","));
  }

  private static WorksheetCase rows(String worksheet, String header, IntFunction<String> rest) {
    List<String> rows = new ArrayList<>(List.of(header));
    IntStream.range(0, ROWS).forEach(i -> rows.add(i + "," + rest.apply(i)));
    return WorksheetCase.of(worksheet, rows);
  }
}
