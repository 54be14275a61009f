package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;

/** A worksheet of parameters stays live: each case is typed into it in a Calc with no add-in. */
class TypedInputsIT {
  /** What a sheet says of an input that only the batch tool can make room for. */
  private static final String NO_ROOM = "has room for";

  @TempDir Path folder;

  static List<String> withoutTables() {
    List<String> withTables = MisuseIT.withTables();
    return Worksheets.names().stream().filter(name -> !withTables.contains(name)).toList();
  }

  @ParameterizedTest
  @MethodSource("withoutTables")
  void givesTheIndependentValuesOrAReason(String name) throws IOException {
    List<WorksheetCase> cases =
        WorksheetCase.all().stream()
            .filter(c -> c.worksheet().equals(name) && c.data().isEmpty())
            .toList();
    assertThat(cases).isNotEmpty();
    Path file =
        new WorksheetCase(name, "", "", "", "", "").fill(Language.EN, folder).file().orElseThrow();
    try (Document sheet = Calc.withoutAddIn().open(file)) {
      List<String> results = sheet.names().stream().filter(n -> n.startsWith("out_")).toList();
      for (WorksheetCase c : cases) {
        Map<String, String> before = new HashMap<>();
        c.inputs()
            .forEach(
                (key, value) -> {
                  before.put(key, sheet.shown("in_" + key));
                  sheet.type("in_" + key, value);
                });
        String says = sheet.shown("interpretation");
        if (c.isRefused() || c.name().equals("longer than the room")) {
          assertThat(says)
              .as("%s", c)
              .startsWith(Misuse.ANY_REASON)
              .contains(c.isRefused() ? "" : NO_ROOM);
          assertThat(results).as("%s", c).allMatch(result -> sheet.shown(result).isEmpty());
        } else {
          c.results().forEach((key, expected) -> assertShows(sheet, c, "out_" + key, expected));
          assertThat(sheet.used("Worksheet").toString()).as("%s", c).contains(c.says());
        }
        before.forEach((key, value) -> sheet.type("in_" + key, value));
      }
    }
  }

  private static void assertShows(Document sheet, WorksheetCase c, String result, String expected) {
    if (expected.isEmpty()) {
      assertThat(sheet.shown(result)).as("%s of %s", result, c).isEmpty();
    } else {
      double value = Double.parseDouble(expected);
      assertThat(sheet.number(result))
          .as("%s of %s", result, c)
          .isCloseTo(value, within(value == 0 ? 1e-12 : c.tolerance() * Math.abs(value)));
    }
  }
}
