package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** A Calc without the add-in judges what the batch tool stores in each worksheet. */
class RecalculationIT {
  /** These are slow to open and save, so {@link TypedInputsIT} takes their other cases. */
  private static final Set<String> LARGE =
      Set.of("competition", "predator-prey", "stochastic-growth");

  @TempDir Path folder;

  static Stream<Arguments> workbooks() throws IOException {
    List<WorksheetCase> accepted =
        WorksheetCase.all().stream()
            .filter(c -> !c.isRefused() && (c.isExample() || !LARGE.contains(c.worksheet())))
            .toList();
    return Stream.concat(
        Stream.concat(accepted.stream(), LongTables.all().stream())
            .map(c -> arguments(c, Language.EN)),
        accepted.stream()
            .filter(c -> c.name().equals("example"))
            .map(c -> arguments(c, Language.PT)));
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void recalculatesToTheCachedValues(WorksheetCase c, Language language) throws IOException {
    Path file = c.fill(language, folder).file().orElseThrow();
    SavedWorksheet saved = new SavedWorksheet(file);
    assertChartsMatchCells(saved);
    if (!c.expected().contains("#NUM!")) {
      assertThat(saved.shown()).noneMatch(FormulaError.class::isInstance);
    }
    SavedWorksheet recalculated;
    try (Document document = Calc.withoutAddIn().open(file)) {
      document.recalculate();
      recalculated = new SavedWorksheet(document.save(folder.resolve("recalculated.xlsx")));
    }
    saved.cells().forEach(recalculated::assertHas);
  }

  private static void assertChartsMatchCells(SavedWorksheet saved) {
    assertThat(saved.plotted()).anyMatch(range -> range.role().equals("yVal"));
    for (SavedWorksheet.Plotted range : saved.plotted()) {
      List<Object> cells = saved.range(range.range());
      for (int i = 0; i < cells.size(); i++) {
        String cached = range.cache().getOrDefault(i, "");
        Object copy = cells.get(i) instanceof Double ? (Object) Double.valueOf(cached) : cached;
        assertThat(copy)
            .as("point %d of %s", i, range.range())
            .isEqualTo(cells.get(i) == FormulaError.NA ? "" : cells.get(i));
      }
    }
  }
}
