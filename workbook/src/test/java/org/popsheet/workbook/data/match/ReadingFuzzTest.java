package org.popsheet.workbook.data.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.io.Refusal;

class ReadingFuzzTest {
  @Property(seed = "31", tries = 600)
  void aTableInAnyDressReadsTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = pick(random, ",", ";", "\t");
    Locale locale = pick(random, Locale.US, Locale.forLanguageTag("pt-BR"));
    String format = pick(random, "%,.", "%.") + "DECIMALSf";
    List<List<String>> rows = new ArrayList<>();
    StringBuilder clean = new StringBuilder("age,survivors,fecundity\n0.5,1,1\n");
    rows.add(List.of(String.format(locale, "%.1f", 0.5), "1", "1", ""));
    for (int age = 1 + random.nextInt(6); age > 0; age--) {
      int decimals = random.nextInt(4);
      BigDecimal survivors =
          BigDecimal.valueOf(random.nextInt(pick(random, 900, 90_000, 9_000_000)));
      BigDecimal fecundity = BigDecimal.valueOf(random.nextInt(5000), decimals);
      clean.append(age + "," + survivors + "," + fecundity + "\n");
      rows.add(
          List.of(
              "" + age,
              String.format(locale, format.replace("DECIMALS", "0"), survivors),
              String.format(locale, format.replace("DECIMALS", "" + decimals), fecundity),
              pick(random, "", "wet, cold", "a; b", "fêmeas")));
    }
    Collections.shuffle(rows, random);
    rows.add(
        0,
        List.of(
            pick(random, "AGE", "x (idade)"),
            pick(random, " Sobreviventes", "S(x)"),
            "b_x",
            "notas"));
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, random);
    String end = pick(random, "\n", "\r\n", "\r", "\n\n");
    String text =
        pick(random, "", "Voles" + end, "Voles; north, 2009" + end + end)
            + rows.stream()
                .map(
                    row ->
                        order.stream()
                            .map(row::get)
                            .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                            .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(end));
    byte[] bytes =
        text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));

    assertThat(
            MatchedSample.of(MatchedSample.LIFE, MatchedSample.read(bytes), MatchedSample.DEFAULTS)
                .only())
        .as(text)
        .isEqualTo(MatchedSample.of(MatchedSample.LIFE, clean.toString()).only());
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... options) {
    return options[random.nextInt(options.length)];
  }

  @Property(seed = "32", tries = 300)
  void anyBytesGiveDataOrARefusal(@ForAll byte[] bytes) {
    assertDataOrRefusal(bytes);
  }

  @Property(seed = "33", tries = 1500)
  void anyTableLikeTextGivesDataOrARefusal(@ForAll("tableLike") String text) {
    assertDataOrRefusal(text.getBytes(UTF_8));
  }

  @Provide
  Arbitrary<String> tableLike() {
    Arbitrary<String> start =
        Arbitraries.of(
            "", "age,survivors,fecundity\n", "site;year;N;deaths;timing\n", ",a,b\n", "sep=");
    Arbitrary<String> rest =
        Arbitraries.of(
                ",",
                ",",
                ";",
                ";",
                "\t",
                "\n",
                "\n",
                "\r",
                "\"",
                " ",
                "0",
                "1",
                "2.350",
                "0,5",
                "1e400",
                "01/02/09",
                "a",
                "b",
                "Σ",
                "Total",
                "NA",
                "# ",
                "(x)",
                "age",
                "N",
                "\uFFFF",
                "\uFEFF",
                ":")
            .list()
            .ofMaxSize(25)
            .map(parts -> String.join("", parts));
    return start.flatMap(head -> rest.map(tail -> head + tail));
  }

  @Property(seed = "34", tries = 300)
  void aDamagedSpreadsheetGivesDataOrARefusal(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String name = pick(random, "life-calc.ods", "life-numbers-as-text.xlsx", "life-old-excel.xls");
    try (InputStream in =
        getClass().getResourceAsStream("/org/popsheet/workbook/samples/" + name)) {
      byte[] bytes = in.readAllBytes();
      for (int i = random.nextInt(4); i >= 0; i--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      assertDataOrRefusal(bytes);
    }
  }

  private static void assertDataOrRefusal(byte[] bytes) {
    unlessRefused(
        () -> {
          DataFile dataFile = MatchedSample.read(bytes);
          unlessRefused(
              () ->
                  assertData(
                      MatchedSample.of(MatchedSample.LIFE, dataFile, MatchedSample.DEFAULTS)));
          unlessRefused(
              () ->
                  assertData(
                      MatchedSample.of(MatchedSample.CENSUS, dataFile, MatchedSample.by("site"))));
          unlessRefused(
              () ->
                  assertData(
                      MatchedSample.of(
                          MatrixMatcherTest.MATRIX, dataFile, MatchedSample.DEFAULTS)));
        });
  }

  private static void assertData(MatchedSample bound) {
    assertThat(bound.workbooks()).isNotEmpty();
  }

  private static void unlessRefused(Runnable reading) {
    try {
      reading.run();
    } catch (Refusal refusal) {
      assertThat(refusal.in(Language.EN)).contains(".csv").isNotEqualTo(refusal.in(Language.PT));
    }
  }
}
