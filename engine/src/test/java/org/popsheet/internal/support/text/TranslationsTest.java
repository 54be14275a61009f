package org.popsheet.internal.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

class TranslationsTest {
  private static final Path PROJECT = Path.of("..");
  private static final Pattern SLOT = Pattern.compile("\\{\\d}");

  /** The first argument of a call for a text, which may choose among several keys. */
  private static final Pattern REQUEST =
      Pattern.compile("TEXTS\\s*\\.(?:get|refusal)\\(\\s*((?:[^,()]|\\([^()]*\\))*)");

  private static final Pattern KEY = Pattern.compile("\"([\\w.]+)\"");
  private static final Pattern BUNDLE =
      Pattern.compile("TEXTS =\\s*Texts\\.of\\((\\w+)\\.class, \"([\\w-]+)\"");

  /** Every file of texts in every module, in either language, by the name of its English twin. */
  static List<Path> bundles() throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> modules = Files.list(PROJECT)) {
      for (Path source :
          modules.map(module -> module.resolve("src")).filter(Files::isDirectory).toList()) {
        found.addAll(files(source, "_en.properties"));
        files(source, "_pt.properties").forEach(pt -> found.add(twin(pt, "en")));
      }
    }
    return found.stream().distinct().toList();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void bothLanguagesHaveTheSameKeysAndSlots(Path english) throws IOException {
    Properties en = load(english);
    Properties pt = load(twin(english, "pt"));
    assertThat(pt.stringPropertyNames()).hasSameElementsAs(en.stringPropertyNames());
    for (String key : en.stringPropertyNames()) {
      assertThat(slots(pt.getProperty(key)))
          .as("%s in %s", key, english)
          .isEqualTo(slots(en.getProperty(key)));
      assertThat(pt.getProperty(key).isBlank())
          .as("%s in %s", key, english)
          .isEqualTo(en.getProperty(key).isBlank());
    }
  }

  @Test
  void everyFunctionHasAllItsHelp() {
    List<Message> help = new ArrayList<>();
    for (FunctionFamily family : FunctionRegistry.families()) {
      help.addAll(List.of(family.title(), family.intro()));
      for (Declaration function : family.functions()) {
        help.addAll(List.of(function.summary(), function.formula(), function.domain()));
        function.notes().ifPresent(help::add);
        function.parameters().forEach(parameter -> help.add(function.describe(parameter)));
        assertThat(function.summary().in(Language.PT))
            .isNotEqualTo(function.summary().in(Language.EN));
        assertThat(function.call(function.example()))
            .as(function.name())
            .isNotInstanceOf(Value.Failure.class);
      }
    }
    for (Language language : Language.values()) {
      assertThat(help).allSatisfy(text -> assertThat(text.in(language)).isNotBlank());
    }
  }

  /** A class that declares no texts of its own borrows those of its package, or the checks'. */
  @Test
  void everyKeyInTheSourceExists() throws IOException {
    List<Path> sources = files(Path.of("src/main/java"), ".java");
    int checked = 0;
    for (Path source : sources) {
      String code = Files.readString(source);
      Matcher own = BUNDLE.matcher(code);
      boolean declared = own.find();
      String anchor =
          (declared ? own.group(1) : code.contains("Check.TEXTS") ? "Check" : "") + ".java";
      Path home = sources.stream().filter(path -> path.endsWith(anchor)).findFirst().orElse(source);
      Path folder =
          Path.of("src/main/resources")
              .resolve(Path.of("src/main/java").relativize(home.getParent()));
      for (MatchResult request : REQUEST.matcher(code).results().toList()) {
        Set<String> keys = new TreeSet<>();
        for (Path bundle : files(folder, (declared ? own.group(2) : "") + "_en.properties")) {
          keys.addAll(load(bundle).stringPropertyNames());
        }
        for (MatchResult key : KEY.matcher(request.group(1)).results().toList()) {
          assertThat(keys).as("the texts of %s", source).contains(key.group(1));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static Path twin(Path bundle, String language) {
    return bundle.resolveSibling(
        bundle
            .getFileName()
            .toString()
            .replaceAll("_\\w\\w\\.(?=properties$)", "_" + language + "."));
  }

  private static Properties load(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
      Properties texts = new Properties();
      texts.load(reader);
      return texts;
    }
  }

  private static Set<String> slots(String text) {
    return SLOT.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
