package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.resize.Axis;
import org.popsheet.workbook.spreadsheet.resize.ResizeRequest;
import org.popsheet.workbook.spreadsheet.resize.TableResizer;

/** Each function's portable form against the engine, with inputs changed after conversion. */
class PortableFormsTest {
  private static Declaration function(String name) {
    return FunctionRegistry.find(name).orElseThrow();
  }

  private static void staysLive(String name, List<Value> before, List<Value> after) {
    ConvertedWorkbook converted = new ConvertedWorkbook(function(name), before);
    assertThat(converted.isStored()).isFalse();
    new PortableCase(function(name), before, after, true).check(converted.given(after));
  }

  @ParameterizedTest
  @MethodSource("org.popsheet.catalog.Catalog#names")
  void givesTheFunctionsNumberOrItsError(String name) {
    Map<List<Value>, ConvertedWorkbook> workbooks = new HashMap<>();
    for (PortableCase portableCase : PortableCases.of(function(name))) {
      ConvertedWorkbook converted =
          workbooks.computeIfAbsent(
              portableCase.before(), before -> new ConvertedWorkbook(function(name), before));
      portableCase.check(converted.given(portableCase.after()));
    }
  }

  /**
   * Survivors, fecundity with empty cells, and uneven ages, as the life-table worksheet has them.
   */
  private static List<Value> columns(int rows, int length, double brood) {
    return Stream.<IntToDoubleFunction>of(
            i -> 1000 * Math.exp(-3.0 * i / rows),
            i -> i % 3 == 1 ? 0 : brood,
            i -> 0.5 + i + 0.3 * Math.sin(i))
        .<Value>map(
            column ->
                Value.Grid.of(
                    length,
                    1,
                    (i, unused) ->
                        i >= rows || column.applyAsDouble(i) == 0
                            ? Value.EMPTY
                            : new Value.Num(column.applyAsDouble(i))))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"R0", "GENERATIONTIME", "RAPPROX", "EULERLOTKA", "LIFETABLE"})
  void aTableMayGrowAndShrinkWithinItsRange(String name) {
    for (int rows : new int[] {1, 2, 9, 30}) {
      staysLive(name, columns(rows, rows, 2), columns(rows, rows, 0.01));
      staysLive(name, columns(5, 30, 2), columns(rows, 30, 3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EULERLOTKA", "REPRODUCTIVEVALUE"})
  void twentyThousandRowsStayLive(String name) {
    staysLive(name, columns(20_000, 20_000, 1e-5), columns(20_000, 20_000, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R0", "GENERATIONTIME", "EULERLOTKA", "LIFETABLE"})
  void insertedRowsCount(String name) {
    ConvertedWorkbook converted = new ConvertedWorkbook(function(name), columns(5, 5, 2));
    List<ResizeRequest> bands =
        Stream.of("Given0", "Given1", "Given2")
            .map(
                sheet ->
                    new ResizeRequest(
                        new SheetArea(sheet, Area.parse("A1:A5")), Axis.ROWS, 8, true))
            .toList();
    assertThat(TableResizer.apply(converted.book, bands, "test.xlsx")).isEmpty();
    List<Value> longer = columns(8, 8, 2);
    new PortableCase(function(name), longer, longer, true).check(converted.given(longer));
  }

  @Property(seed = "1", tries = 100)
  void eulerLotkaStaysLiveForAnyAges(@ForAll long seed) {
    Random random = new Random(seed);
    double[] ages = random.doubles(12, -3, 4).map(x -> Math.pow(10, x)).sorted().toArray();
    double scale = Math.pow(10, random.nextDouble(-6, 6));
    double[] fecundity = random.doubles(12, -6, 0).map(x -> scale * Math.pow(10, x)).toArray();
    List<Value> before = columns(12, 12, 2);
    staysLive(
        "EULERLOTKA",
        before,
        List.of(before.get(0), CellValues.column(fecundity), CellValues.column(ages)));
  }

  @Test
  void readsLikeTheTextbook() {
    List<Value> two = List.of(new Value.Num(0.5), new Value.Num(1000));
    assertThat(new ConvertedWorkbook(function("MSY"), two).formula())
        .isEqualTo("IF((Given0!A1+0>0)*(Given1!A1+0>0),Given0!A1*Given1!A1/4,#NUM!)");
    assertThat(new ConvertedWorkbook(function("R0"), columns(5, 5, 2)).formula())
        .contains("SUMPRODUCT(Given0!A1:A5,Given1!A1:A5)/");
  }

  @Test
  void aTableWithAGapIsAGuardedValue() {
    List<Value> table = List.of(ContractCase.literal("{0,100,0;\"\",\"\",\"\";1,50,4}"));
    ConvertedWorkbook converted = new ConvertedWorkbook(function("R0"), table);
    assertThat(converted.isStored()).isTrue();
    assertThat(converted.given(table)).hasToString("{2}");
  }
}
