package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.system.calc.BuildOutputs;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;
import org.popsheet.system.calc.Profile;

/** The .oxt as a thing to install. */
class InstallIT {
  @Test
  void isSmallAndHoldsOnlyWhatCalcNeeds() throws IOException {
    assertThat(Files.size(BuildOutputs.oxt())).isLessThan(12_000_000);
    List<String> names = new ArrayList<>();
    try (ZipFile oxt = new ZipFile(BuildOutputs.oxt().toFile())) {
      for (ZipEntry entry : oxt.stream().toList()) {
        names.add(entry.getName());
        if (entry.getName().endsWith(".jar")) {
          names.addAll(namesIn(oxt.getInputStream(entry)));
        }
      }
    }
    assertThat(names)
        .contains(
            "notices/commons-math3-LICENSE.txt",
            "notices/poi-NOTICE.txt",
            "notices/fastcsv-LICENSE.txt",
            "org/popsheet/calc/internal/Functions.class")
        .noneMatch(
            name ->
                name.matches(
                    "org/apache/(poi/xssf|xmlbeans)/.*|com/sun/star.*|org/popsheet/.*/(build|definitions|layout)/.*"));
  }

  @Test
  void hasEveryLibraryOnItsClassPathAndInItsNotices() throws IOException {
    try (ZipFile oxt = new ZipFile(BuildOutputs.oxt().toFile());
        JarInputStream addIn =
            new JarInputStream(oxt.getInputStream(oxt.getEntry("popsheet-calc.jar")))) {
      List<String> jars =
          oxt.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("(?!popsheet-calc).*\\.jar"))
              .toList();
      assertThat(addIn.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1))
          .startsWith("engine.jar", "commons-math3.jar")
          .containsExactlyInAnyOrderElementsOf(jars);
      assertThat(oxt.getInputStream(oxt.getEntry("notices/README.txt")))
          .asString(StandardCharsets.UTF_8)
          .contains(
              jars.stream()
                  .filter(name -> !name.matches("(engine|templates|workbook).jar"))
                  .toList());
    }
  }

  private static List<String> namesIn(InputStream jar) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }

  @Test
  void replacesAnOlderCopyAndCanBeRemoved(@TempDir Path folder) throws IOException {
    try (Profile profile = Profile.of(CalcSetup.plain().with(olderCopy(folder)))) {
      assertThat(shown(profile)).containsExactly("1", "#NAME?", "true");

      profile.install(BuildOutputs.oxt());
      assertThat(profile.unopkg("list"))
          .containsOnlyOnce("Identifier: org.popsheet")
          .doesNotContain("Version: 0.9");
      assertThat(shown(profile)).containsExactly("#NAME?", "1", "true");

      profile.unopkg("remove", "org.popsheet");
      assertThat(shown(profile)).containsExactly("#NAME?", "#NAME?", "false");
    }
  }

  /** Another file name and version, and one function by another name, to tell the two apart. */
  private static Path olderCopy(Path folder) throws IOException {
    Path older = Files.copy(BuildOutputs.oxt(), folder.resolve("popsheet-0.9.oxt"));
    try (FileSystem zip = FileSystems.newFileSystem(older)) {
      replace(zip.getPath("description.xml"), "<version value=\"[^\"]*", "<version value=\"0.9");
      replace(zip.getPath("CalcAddIns.xcu"), ">DOUBLINGTIME<", ">OLDDOUBLING<");
    }
    return older;
  }

  private static void replace(Path file, String pattern, String text) throws IOException {
    Files.writeString(file, Files.readString(file).replaceAll(pattern, text));
  }

  /** What the old name and the new one give, and whether there is a menu. */
  private static List<String> shown(Profile profile) {
    try (Calc calc = Calc.start(profile);
        Document document = calc.create()) {
      document.type("A1", "=OLDDOUBLING(2)");
      document.type("A2", "=DOUBLINGTIME(2)");
      return Stream.of(document.shown("A1"), document.shown("A2"), new Menus(calc).exists())
          .map(String::valueOf)
          .toList();
    }
  }
}
