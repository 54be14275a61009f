package org.popsheet.workbook.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
  @TempDir Path folder;

  /** Each row as its number and its cells. */
  static List<String> rows(DataSheet sheet) {
    return IntStream.range(0, sheet.size())
        .mapToObj(sheet::row)
        .map(
            row ->
                row.number()
                    + " "
                    + IntStream.rangeClosed(0, row.lastColumn())
                        .mapToObj(c -> row.get(c).shown())
                        .toList())
        .toList();
  }

  private List<String> read(byte[] bytes) throws IOException {
    return rows(InputFiles.read(Files.write(folder.resolve("data.csv"), bytes)).sheets().get(0));
  }

  private List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void tellsTheEncoding(String encoding, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "\"fêmeas\";ano\r\n1,5;2009\r\n";

    assertThat(read(text.getBytes(Charset.forName(encoding))))
        .containsExactly("1 [fêmeas, ano]", "2 [1,5, 2009]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a;b\n1,5;2,5\n",
        "a\tb\r1,5\t2,5",
        "a|b\n1,5|2,5\n\u001A",
        "a,b\n\"1,5\",\"2,5\"\n",
        "a, b\n\"1,5\" , \"2,5\"\n",
        "sep=;\r\na;b\r\n1,5;2,5\r\n",
        "\u00A0a ;b\n 1,5;2,5 ;;\n;;\n"
      })
  void tellsTheSeparator(String text) throws IOException {
    assertThat(read(text)).containsExactly("1 [a, b]", "2 [1,5, 2,5]");
  }

  @Test
  void oneFileMayMixUtf8AndWindowsCharacters() throws IOException {
    assertThat(read("JosÃ©\nJosé".getBytes(Charset.forName("windows-1252"))))
        .containsExactly("1 [José]", "2 [José]");
  }

  @Test
  void textsThatLookTheSameAreTheSame() throws IOException {
    assertThat(read("Sa\u0303o\u00A0Jo\u200Bão;１２\n")).containsExactly("1 [São João, 12]");
  }

  @Test
  void separatorsWithinRemarksAndNumbersDoNotMislead() throws IOException {
    assertThat(read("n,note\n1,wet; cold\n2,dry; hot\n")).endsWith("3 [2, dry; hot]");
    assertThat(read("Voles, north, 2009\n\na\tb\n1\t2,350,000\n")).endsWith("4 [1, 2,350,000]");
    assertThat(read("count\n1,5\n2\n")).containsExactly("1 [count]", "2 [1,5]", "3 [2]");
  }

  @Test
  void aQuotedCellMayHaveSeveralLines() throws IOException {
    assertThat(read("n,note\n1,\"wet,\nvery \"\"cold\"\"\"\n2,\n"))
        .containsExactly("1 [n, note]", "2 [1, wet,\nvery \"cold\"]", "3 [2]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c\n1,2,\"wet\n3,4,\n",
        "a,b,c\n1,2,\"wet",
        "a, b, c\n1, 2, \"wet\n3, 4,\n",
        "a,b,c\n1,2,\"wet\n3,4,\n5,6,12\"\n7,8,\n",
        "a,b,c\n1,2,\"wet\n3,4,\"dry\n5,6,\n"
      })
  void aStrayQuoteNeverSwallowsRows(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("data.csv row 2: a quote");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%PDF-1.7\n1 0 obj", "<html><table>", "\u0001\0\0\0\u0002\u0003\0\u0004\u0005"})
  void otherKindsOfFileAreNamedAsSuch(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("not a table");
  }

  @Test
  void rowsThatHaveLeftTheHeapReadBack() throws IOException {
    String filler = "é".repeat(500);
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 20_000).forEach(i -> text.append(i + "," + filler + "\n"));

    List<String> rows = read(text.toString());

    assertThat(rows)
        .isEqualTo(
            IntStream.range(0, 20_000)
                .mapToObj(i -> (i + 1) + " [" + i + ", " + filler + "]")
                .toList());
  }
}
