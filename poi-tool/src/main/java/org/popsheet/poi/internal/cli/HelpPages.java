package org.popsheet.poi.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;

/** The pages of --help. */
final class HelpPages {
  private HelpPages() {}

  static String overview(Language language) {
    String commands =
        Main.commands().keySet().stream()
            .map(
                name ->
                    String.format(
                        "  %-11s%s", name, of(name, language).lines().findFirst().orElseThrow()))
            .collect(Collectors.joining("\n"));
    return of("popsheet", language).replace("{commands}", commands);
  }

  static String of(String command, Language language) {
    String page = "help/" + command + "_" + language.code() + ".txt";
    try (InputStream in = Objects.requireNonNull(HelpPages.class.getResourceAsStream(page), page)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).stripTrailing();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
