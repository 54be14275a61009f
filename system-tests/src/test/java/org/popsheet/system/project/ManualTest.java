package org.popsheet.system.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.internal.support.text.Words;

/**
 * The manual's Java compiles and gives the numbers in its comments, and its links lead somewhere.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern CLAIM = Pattern.compile("(\\w+) = .*; // ([\\d.]*\\d).*");
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#]*)(?:#([^)]*))?[)\"]");

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/java.md"})
  void theJavaRuns(String page, @TempDir Path folder) throws Exception {
    String lines =
        JAVA.matcher(Files.readString(ROOT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    String imports =
        Stream.of(
                "popsheet.catalog",
                "popsheet.fit",
                "popsheet.growth",
                "popsheet.lifetable",
                "popsheet.poi",
                "apache.poi.ss.usermodel",
                "apache.poi.xssf.usermodel")
            .map(name -> "import org." + name + ".*;")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            imports
                + "import java.util.Map; public class Page { public static void run(Map<String, Object> claims) {\n"
                + CLAIM.matcher(lines).replaceAll("$0\nclaims.put(\"$2\", $1);")
                + "}}");
    String classes = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes, source.toString()))
        .isZero();

    Map<String, Object> claims = new HashMap<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Page").getMethod("run", Map.class).invoke(null, claims);
    }
    assertThat(claims).hasSize(3);
    claims.forEach(
        (claimed, value) ->
            assertThat(
                    new BigDecimal(value.toString())
                        .setScale(new BigDecimal(claimed).scale(), RoundingMode.HALF_UP))
                .hasToString(claimed));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(Words::fold))
              .as("%s in %s", link.group(), page)
              .contains(Words.fold(link.group(2)));
        }
      }
    }
  }
}
