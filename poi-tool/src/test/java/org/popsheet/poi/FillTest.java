package org.popsheet.poi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Value;

class FillTest {
  @TempDir Path folder;

  @Test
  void eachGroupHasAnOutcome() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("voles.csv"), "site;x;left;mx\na;0;2.000;0\na;1;1.000;3\nb;0;x;0\n");

    List<Outcome> outcomes =
        Fill.worksheet("life-table")
            .input(csv)
            .by("site")
            .map("survivors", "left")
            .decimalComma(true)
            .locale(Locale.forLanguageTag("pt"))
            .saveTo(folder);

    assertThat(outcomes).map(Outcome::name).containsExactly("a", "b");
    assertThat(outcomes.get(0).file().orElseThrow())
        .isEqualTo(folder.resolve("a.xlsx"))
        .isRegularFile();
    assertThat(outcomes.get(0).results()).containsEntry("R0", new Value.Num(1.5));
    assertThat(outcomes.get(1).file()).isEmpty();
    assertThat(outcomes.get(1).problems()).singleElement().asString().contains("linha 4");
  }

  @Test
  void fillsAFileOfOnesOwnFromMemory() {
    Path template = folder.resolve("template.xlsx");
    Fill.worksheet("seasonal-census").formulas(Fill.Formulas.ADDIN).saveTo(template);

    List<Outcome> outcomes =
        Fill.template(template)
            .input(
                "herd",
                List.of(
                    List.of("year", "count", "deaths"),
                    List.of(2009, 2000, 500),
                    List.of(2010, 3000)))
            .set("timing", "post")
            .saveTo(folder);

    assertThat(outcomes.get(0).results())
        .containsEntry("births", new Value.Num(1500))
        .containsEntry("survival", new Value.Num(0.75));
  }

  @Test
  void aNumberIsNeverInDoubtButAWrongNameIsThrown() {
    Fill fill =
        Fill.worksheet("harvest").set("r", 1.125).set("K", 800).locale(Locale.forLanguageTag("pt"));

    assertThat(fill.saveTo(folder).get(0).results()).containsEntry("msy", new Value.Num(225));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fill.set("z", 1).saveTo(folder))
        .withMessageContaining("entrada");
  }
}
