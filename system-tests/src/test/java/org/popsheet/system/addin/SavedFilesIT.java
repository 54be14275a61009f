package org.popsheet.system.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;

/**
 * Files that use the add-in keep working: once reopened, in another language, in later versions.
 */
class SavedFilesIT {
  /** The contract's tolerance for a fit, which a later version may reach by another path. */
  private static final double ACROSS_VERSIONS = 1e-6;

  /** The English files stay in target/, from where a release copies them to be its fixtures. */
  @ParameterizedTest
  @CsvSource({
    "en-US, pt-BR, xlsx, xl/worksheets/sheet1.xml",
    "en-US, pt-BR, ods, content.xml",
    "pt-BR, en-US, xlsx, xl/worksheets/sheet1.xml",
    "pt-BR, en-US, ods, content.xml"
  })
  void everyFunctionSurvivesSaving(String saver, String reader, String format, String part)
      throws IOException {
    Path file = Path.of("target", "every-function-" + saver + "." + format).toAbsolutePath();
    Map<String, ContractCase> expected = new LinkedHashMap<>();
    try (Document document = Calc.shared(CalcSetup.addIn().in(saver, saver)).create()) {
      CaseLayout layout = new CaseLayout(document);
      FunctionRegistry.all().forEach(function -> enter(function, document, layout, expected));
      document.save(file);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(new String(zip.getInputStream(zip.getEntry(part)).readAllBytes(), UTF_8))
          .contains(
              FunctionRegistry.all().stream()
                  .map(f -> "ORG.POPSHEET.FUNCTIONS." + f.name() + "(")
                  .toList());
    }
    try (Document document = Calc.shared(CalcSetup.addIn().in(reader, reader)).open(file)) {
      document.recalculate();
      expected.forEach(
          (place, contract) -> {
            contract.check(document.get(place));
            assertThat(document.formulaShown(place)).contains("=" + contract.formula() + "(");
          });
    }
  }

  /**
   * Types a function with its example's arguments in cells: plainly, and as an array if need be.
   */
  private static void enter(
      Declaration function,
      Document document,
      CaseLayout layout,
      Map<String, ContractCase> expected) {
    Arguments example = function.example();
    StringJoiner call = new StringJoiner(";", "=" + function.name() + "(", ")");
    for (int i = 0; i < example.count(); i++) {
      call.add(example.given(i) ? layout.put(example.get(i)) : "");
    }
    Value result = function.call(example);
    Value first = CellValues.grid(result).get(0, 0);
    assertThat(first).as(function.name()).isNotInstanceOf(Value.Failure.class);
    String cell = layout.reserve(1, 1);
    document.type(cell, call.toString());
    expected.put(cell, new ContractCase(function.name(), first, 1e-11));
    if (result instanceof Value.Grid) {
      String cells = layout.compute(call.toString().replace(';', ','), result);
      expected.put(cells, new ContractCase(function.name(), result, 1e-11));
    }
  }

  /** A fixture is never saved again: it stands for the files that users of that release have. */
  @ParameterizedTest
  @ValueSource(strings = {"every-function-1.0.0.xlsx", "every-function-1.0.0.ods"})
  void anEarlierReleasesFileRecalculates(String name, @TempDir Path folder) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream fixture = getClass().getResourceAsStream(name)) {
      Files.copy(fixture, file);
    }
    try (Document document = Calc.withAddIn().open(file)) {
      Value.Grid saved = document.used("Sheet1");
      assertThat(saved.toString()).doesNotContain(List.of("#NAME?", "#NUM!", "#VALUE!", "#N/A"));
      document.recalculate();
      new ContractCase(name, saved, ACROSS_VERSIONS).check(document.used("Sheet1"));
    }
  }
}
