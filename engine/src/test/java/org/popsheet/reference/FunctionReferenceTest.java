package org.popsheet.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;

class FunctionReferenceTest {
  static final String REGENERATE =
      "mvn -q -pl engine test -Dtest=FunctionReferenceTest -Dregenerate";

  @ParameterizedTest
  @CsvSource({"EN,functions.md", "PT,functions.pt.md"})
  void isUpToDate(Language language, String name) throws IOException {
    Path page = Path.of("..", "docs", name);
    String current = FunctionReference.in(language);
    if (Boolean.getBoolean("regenerate")) {
      Files.createDirectories(page.getParent());
      Files.writeString(page, current);
    }
    assertThat(Files.exists(page) ? Files.readString(page).replace("\r\n", "\n") : "")
        .withFailMessage("docs/%s is out of date. Run: %s", name, REGENERATE)
        .isEqualTo(current);
  }
}
