package org.popsheet.workbook.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;

class OutputTest {
  @Test
  void namesAreSafeAndDistinct() {
    SafeNames names = new SafeNames();

    assertThat(
            Stream.of(
                    "North",
                    "north",
                    "North-2",
                    "NORTH",
                    "../up",
                    "=1+1",
                    "-5",
                    "CON",
                    "nul.txt",
                    "a:b?",
                    "end. ",
                    "",
                    "São",
                    "Sa\u0303o")
                .map(names::claim))
        .containsExactly(
            "North",
            "north-2",
            "North-2-2",
            "NORTH-3",
            "__up",
            "_=1+1",
            "_-5",
            "_CON",
            "_nul.txt",
            "a_b_",
            "end",
            "_",
            "São",
            "São-2");
  }

  @Property(seed = "41")
  void anyTextsGiveShortPlainDistinctNames(@ForAll List<String> texts) {
    SafeNames names = new SafeNames();
    List<String> given = Stream.concat(texts.stream(), texts.stream()).map(names::claim).toList();

    assertThat(given.stream().map(name -> name.toLowerCase(Locale.ROOT))).doesNotHaveDuplicates();
    assertThat(given)
        .allSatisfy(
            name -> {
              assertThat(name).matches("[^=+@.\\-][^<>:\"/\\\\|?*\\p{Cntrl}]*(?<![. ])");
              assertThat(name.getBytes(UTF_8).length).isLessThan(200);
            });
  }

  @Test
  void noResultRunsAsAFormula() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ResultsCsv csv = new ResultsCsv(out, List.of("a", "b"));

    csv.row(
        List.of(
            new Value.Num(-0.1 - 0.2),
            Value.EMPTY,
            new Value.Failure(ErrorCode.NUM, locale -> "")));
    csv.row(
        Stream.of("=1+1", " @x", "-2+3", "a;=1", "sã\"o, b").<Value>map(Value.Text::new).toList());

    assertThat(out.toString(UTF_8))
        .isEqualTo("a,b\n-0.30000000000000004,,#NUM!\n'=1+1,' @x,'-2+3,\"a;'=1\",\"sã\"\"o, b\"\n");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xlsx"), "old");

    assertThatThrownBy(
            () ->
                new OutputFiles(true, List.of())
                    .write(
                        file,
                        out -> {
                          out.write(new byte[100_000]);
                          throw new IOException("No space left on device");
                        }))
        .hasMessageContainingAll("a.xlsx", "No space left");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
  }

  @Test
  void aFileThatAppearsMeanwhileIsNotReplaced(@TempDir Path folder) {
    Path file = folder.resolve("a.xlsx");

    assertThatThrownBy(
            () ->
                new OutputFiles(false, List.of())
                    .write(file, out -> Files.writeString(file, "theirs")))
        .hasMessageContaining("--force");
    assertThat(file).hasContent("theirs");
  }

  @Test
  void aSourceIsKnownByAnyPath(@TempDir Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("in.xlsx"), "data");
    Path alias = Files.createSymbolicLink(folder.resolve("link"), folder).resolve("in.xlsx");

    assertThatThrownBy(
            () -> new OutputFiles(true, List.of(source)).write(alias, out -> out.write(1)))
        .hasMessageContaining("never replaced");
    assertThat(source).hasContent("data");
  }
}
