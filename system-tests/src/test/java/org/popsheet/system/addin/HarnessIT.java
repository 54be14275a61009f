package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Value;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** The driver that every other test trusts. */
class HarnessIT {
  @Test
  void onlyTheCalcWithTheAddInKnowsOurFunctions() {
    try (Document with = Calc.withAddIn().create();
        Document without = Calc.withoutAddIn().create()) {
      with.formula("A1", "DOUBLINGTIME(2)");
      without.formula("A1", "DOUBLINGTIME(2)");
      assertThat(with.number("A1")).isEqualTo(1);
      assertThat(without.get("A1")).hasToString("#NAME?");
    }
  }

  @Test
  void valuesAndFormulasGoInAndComeOut() {
    try (Document document = Calc.withoutAddIn().create()) {
      document.set("A1", new Object[][] {{1, "=1+1"}, {2, null}});
      document.formula("C1", "SUM(Sheet1!A1:A2,{1,2;3,4})&\",;!\"");
      document.formula("C2", "#DIV/0!");
      assertThat(document.used("Sheet1")).hasToString("{1,\"=1+1\",\"13,;!\";2,\"\",#DIV/0!}");
      assertThat(document.get("B2")).isEqualTo(Value.EMPTY);
      assertThat(document.arrayFormula("E1", 2, 1, "A1:A2*2")).hasToString("{2;4}");
      document.insertRows("A1", 3);
      assertThat(document.get("E4:E5")).hasToString("{2;4}");
    }
  }

  @Test
  void savesInEachFormat(@TempDir Path folder) throws IOException {
    Calc calc = Calc.withoutAddIn();
    try (Document document = calc.create()) {
      document.set("B2", 7);
      assertThat(document.save(folder.resolve("page.pdf"))).isNotEmptyFile();
      for (String name : new String[] {"a b.xlsx", "a b.ods"}) {
        Path locked = document.save(folder.resolve(name), "secret");
        // An encrypted .xlsx is no longer a zip, and an encrypted .ods has no preview picture.
        assertThat(Files.readString(locked, StandardCharsets.ISO_8859_1))
            .doesNotContain("xl/workbook.xml", "thumbnail.png");
        try (Document reopened = calc.open(locked, "secret")) {
          assertThat(reopened.number("B2")).isEqualTo(7);
        }
      }
    }
  }
}
