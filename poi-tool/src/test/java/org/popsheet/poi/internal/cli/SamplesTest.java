package org.popsheet.poi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample file gives what samples/expected.tsv says, in the results and in the saved file. */
class SamplesTest {
  @TempDir Path folder;

  static Stream<Arguments> samples() throws IOException {
    return Stream.concat(samplesIn(""), samplesIn("field/"));
  }

  private static Stream<Arguments> samplesIn(String subfolder) throws IOException {
    return Files.readAllLines(Run.SAMPLES.resolve(subfolder + "expected.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) (subfolder + line).split("\t", -1)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("samples")
  void gives(String file, String options, String expected) throws IOException {
    List<Object> line = new ArrayList<>(List.of("fill"));
    line.addAll(List.of(options.split(" ", -1)));
    line.addAll(List.of(Run.SAMPLES.resolve(file), "-o", folder, "--results", "-"));

    Run run = Run.popsheet(line.toArray());

    if (expected.startsWith("refused: ")) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains(expected.substring("refused: ".length()).split(" ", -1));
      assertThat(folder).isEmptyDirectory();
      return;
    }
    assertThat(run.status()).as(run.err()).isZero();
    String[] workbooks = expected.split(" \\| ", -1);
    assertThat(run.results()).hasSameSizeAs(workbooks);
    assertThat(folder.toFile().list()).hasSameSizeAs(workbooks);
    for (int i = 0; i < workbooks.length; i++) {
      assertWorkbook(run, run.results().get(i), workbooks[i]);
    }
  }

  private void assertWorkbook(Run run, NamedCsvRecord row, String expected) throws IOException {
    for (String pair : expected.split(" ", -1)) {
      String[] result = pair.split("=", -1);
      if (pair.startsWith("note:")) {
        assertThat(run.err().replaceAll("\\S*samples\\S*", ""))
            .containsIgnoringCase(pair.substring("note:".length()));
      } else if (result[1].isEmpty()) {
        assertThat(row.getField(result[0])).as(pair).isEmpty();
      } else {
        Path saved = folder.resolve(row.getField("workbook") + ".xlsx");
        assertThat(Run.number(saved, "out_" + result[0]))
            .as(pair)
            .isEqualTo(Double.parseDouble(row.getField(result[0])))
            .isCloseTo(Double.parseDouble(result[1]), withinPercentage(1e-4));
      }
    }
  }
}
