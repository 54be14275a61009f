package org.popsheet.system.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** With no add-in, the eigen-analysis of a new matrix gives the function's numbers or #N/A. */
class LiveMatricesIT {
  /** The most stages, and their labels. */
  private static final int SIZE = 21;

  /** The matrix reaches as far from A1 as V1 says. */
  private static final Map<String, String> NAMES =
      Map.of("stages", "INDEX(Data!$A$1:$U$21,1,1):INDEX(Data!$A$1:$U$21,Data!$V$1,Data!$V$1)");

  private record Result(String function, String range, int top, int left) {}

  /** Where each result is, on the sheet and within {@link #RESULTS}. */
  private static final List<Result> PLACES =
      List.of(
          new Result("SENSITIVITY", "A31:T50", 0, 0),
          new Result("ELASTICITY", "A51:T70", 20, 0),
          new Result("STABLESTAGE", "U31:U50", 0, 20),
          new Result("STAGEVALUE", "U51:U70", 20, 20),
          new Result("MATRIXLAMBDA", "V31:V70", 0, 21));

  private static final String RESULTS = "A31:V70";

  @TempDir static Path folder;
  private static LiveWorkbook workbook;

  @BeforeAll
  static void convert() throws IOException {
    workbook = workbook(matrix("{0,1.2,30;0.05,0.4,0;0,0.15,0.85}"));
  }

  static LiveWorkbook workbook(Value.Grid matrix) throws IOException {
    Map<String, String> calls = new HashMap<>();
    PLACES.forEach(place -> calls.put(place.range, "@" + place.function + "(stages)"));
    return LiveWorkbook.of(folder, inputs(matrix), NAMES, calls);
  }

  @Test
  void lifeCyclesOfEverySizeAreAnalysed() {
    Random random = new Random(1);
    List<Value.Grid> all = Stream.generate(() -> lifeCycle(random)).limit(60).toList();
    assertThat(analysedInCalc(workbook, all)).isEqualTo(all.size());
  }

  @Test
  void awkwardMatricesGiveNoOtherNumber() {
    Random random = new Random(2);
    List<Value.Grid> all = Stream.generate(() -> awkward(random)).limit(200).toList();
    assertThat(analysedInCalc(workbook, all)).isGreaterThan(150);
  }

  @Test
  void specialCasesFollowTheFunction() {
    List<Value.Grid> all =
        matrices(
            "{1.5}",
            "{0,0;0,0}",
            "{0,0,0;0.5,0,0;0,0.5,0}",
            "{0.9,0;0,0.9}",
            "{0.9,0;0.1,0.9}",
            "{0.2,0;0.5,0.9}",
            "{0.2,3;0,0.9}",
            "{0,20000000;0.0000001,0}",
            "{0,-2;0.6,0.1}",
            "{0,2;0.6,\"x\"}",
            "{\"\",1,2;1,0.5,3;2,0.1,0}");
    assertThat(analysedInCalc(workbook, all)).isEqualTo(all.size());
  }

  @Test
  void labelsMayChangeButNotGo() throws IOException {
    LiveWorkbook labelled = workbook(matrix("{\"\",\"a\",\"b\";\"a\",0,2;\"b\",0.6,0.1}"));
    List<Value.Grid> all =
        matrices(
            "{\"\",\"x\",\"y\",\"z\";\"p\",0,1,4;\"q\",0.5,\"\",0;\"r\",0,0.3,0.2}",
            "{\"age\",0,1;0,0.3,2;1,0.6,0.1}",
            "{\"\",0,\"1+\";0,0.3,2;\"1+\",0.6,0.1}",
            "{\"\",0,1;0,0.3,2;1,0.6,0.1}",
            "{\"\",\"a\",1;\"a\",1,2;\"b\",0.3,0.1}");
    assertThat(analysedInCalc(labelled, all)).isEqualTo(all.size());
    assertThat(analysedInCalc(labelled, matrices("{0,1,4;0.5,0,0;0,0.3,0.2}"))).isZero();
  }

  @Test
  void aNestedLeslieMatrixFollowsItsLifeTable() throws IOException {
    Value.Grid before = matrix("{0,500,0;1,400,2;2,200,3;3,50,1;4,0,0}");
    Value.Grid after = matrix("{0,900,0;1,300,0;2,250,4;3,90,5;4,0,0}");
    Map<String, String> calls =
        Map.of(
            "E1", "@MATRIXLAMBDA(@LESLIE(A1:C5,\"pre\"))",
            "F1:F3", "@STABLESTAGE(@LESLIE(A1:C5,\"pre\"))");
    try (Document calc =
        Calc.withoutAddIn().open(LiveWorkbook.of(folder, before, Map.of(), calls).file())) {
      calc.set("A1", after);
      Value leslie = Catalog.call("LESLIE", after, "pre");
      new ContractCase("E1", Catalog.call("MATRIXLAMBDA", leslie), 1e-9).check(calc.get("E1"));
      new ContractCase("F1", Catalog.call("STABLESTAGE", leslie), 1e-9).check(calc.get("F1:F3"));
    }
  }

  @Test
  void gnumericAgrees() throws Exception {
    Random random = new Random(3);
    for (int i = 0; i < 3; i++) {
      Value.Grid ordinary = lifeCycle(random);
      assertThat(analysed(ordinary, workbook.inGnumeric(inputs(ordinary), RESULTS))).isTrue();
      Value.Grid awkward = awkward(random);
      analysed(awkward, workbook.inGnumeric(inputs(awkward), RESULTS));
    }
  }

  /** How many of the matrices got every number that the functions have. */
  static int analysedInCalc(LiveWorkbook book, List<Value.Grid> all) {
    int count = 0;
    try (Document calc = Calc.withoutAddIn().open(book.file())) {
      for (Value.Grid matrix : all) {
        calc.set("A1", inputs(matrix));
        count += analysed(matrix, CellValues.grid(calc.get(RESULTS))) ? 1 : 0;
      }
    }
    return count;
  }

  private static boolean analysed(Value.Grid matrix, Value.Grid results) {
    boolean all = true;
    for (Result place : PLACES) {
      Value.Grid wanted = CellValues.grid(Catalog.call(place.function, matrix));
      String where = place.function + " " + matrix;
      for (int row = 0; row < wanted.rows(); row++) {
        for (int column = 0; column < wanted.columns(); column++) {
          Value got = results.get(place.top + row, place.left + column);
          all &= LiveWorkbook.answers(where, wanted.get(row, column), got, 0);
        }
      }
    }
    return all;
  }

  /** Stages in a chain. Some breed only in one stage, and some live on after breeding. */
  private static Value.Grid lifeCycle(Random random) {
    int stages = random.nextInt(2, SIZE);
    int lastBreeding = random.nextInt(stages / 2, stages);
    boolean periodic = random.nextInt(4) == 0;
    double eggs = Math.pow(10, random.nextInt(6));
    double[][] a = new double[stages][stages];
    for (int j = 0; j < stages; j++) {
      a[j][j] = periodic ? 0 : random.nextDouble(0.5);
      if (j + 1 < stages) {
        a[j + 1][j] = random.nextDouble(0.2, 0.5) / (j == 0 ? eggs : 1);
      }
      if (j == lastBreeding || (!periodic && j > 0 && j < lastBreeding)) {
        a[0][j] = eggs * random.nextDouble(1, 9);
      }
    }
    return Value.Grid.of(
        stages, stages, (i, j) -> a[i][j] == 0 ? Value.EMPTY : new Value.Num(a[i][j]));
  }

  /** Sparse, so often reducible, with tied, nearly tied or wildly scaled entries. */
  private static Value.Grid awkward(Random random) {
    int stages = random.nextInt(1, random.nextInt(4) == 0 ? SIZE : 7);
    double density = random.nextDouble(0.5, 2.5) / stages;
    int kind = random.nextInt(4);
    double[][] a = new double[stages][stages];
    for (int i = 0; i < stages * stages; i++) {
      double entry =
          switch (kind) {
            case 0 -> random.nextInt(1, 3) / 2.0;
            case 1 -> 1 + Math.pow(10, -random.nextInt(1, 14));
            case 2 -> Math.pow(10, random.nextDouble(-8, 8));
            default -> random.nextDouble();
          };
      a[i / stages][i % stages] = random.nextDouble() < density ? entry : 0;
    }
    return CellValues.rows(a);
  }

  private static Value.Grid inputs(Value.Grid matrix) {
    return Value.Grid.of(
        SIZE,
        SIZE + 1,
        (row, column) -> {
          if (column == SIZE) {
            return new Value.Num(matrix.rows());
          }
          boolean inside = row < matrix.rows() && column < matrix.columns();
          return inside && !CellValues.isEmpty(matrix.get(row, column))
              ? matrix.get(row, column)
              : Value.EMPTY;
        });
  }

  private static List<Value.Grid> matrices(String... literals) {
    return Stream.of(literals).map(LiveMatricesIT::matrix).toList();
  }

  private static Value.Grid matrix(String literal) {
    return CellValues.grid(ContractCase.literal(literal));
  }
}
