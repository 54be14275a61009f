package org.popsheet.poi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popsheet.internal.support.text.Language;

class TerminalTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private long now;

  private Terminal terminal(boolean watched) {
    PrintStream both = new PrintStream(screen, true, UTF_8);
    return new Terminal(
        new Streams(InputStream.nullInputStream(), both, both, watched, () -> now), Language.EN);
  }

  @Test
  void progressAppearsOnlyOnATerminalAfterAWhileAndIsWipedForOutput() {
    Terminal piped = terminal(false);
    Terminal watched = terminal(true);

    watched.progress(1, 8);
    now += 1_000_000_000;
    piped.progress(2, 8);
    watched.progress(4, 8);
    watched.print("done");

    assertThat(screen.toString(UTF_8))
        .isEqualToNormalizingNewlines("4 of 8 (50%)\r            \rdone\n");
  }

  @Test
  void aFloodOfNotesIsCountedAndUsersTextCannotSteerTheScreen() {
    Terminal terminal = terminal(false);
    for (int i = 0; i < 130; i++) {
      String note = "\u001B[2Jnote " + i;
      terminal.notes(List.of(language -> note));
    }

    assertThat(terminal.finish()).isZero();
    assertThat(screen.toString(UTF_8))
        .hasLineCount(101)
        .contains("30 more notes")
        .doesNotContain("\u001B");
  }
}
