package org.popsheet.calc.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs popsheet.oxt. */
public final class OxtPackager {
  /** One date for every entry, so that the same source gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 0, 0);

  private final Map<String, byte[]> entries = new TreeMap<>();

  private OxtPackager() {}

  /** Takes the folder of fixed files, the build's folder and the version. */
  public static void main(String[] arguments) throws IOException {
    Path target = Path.of(arguments[1]);
    OxtPackager oxt = new OxtPackager();
    oxt.addFixed(Path.of(arguments[0]), arguments[2]);
    oxt.add("XFunctions.idl", UnoSourceGenerator.idl());
    oxt.add("CalcAddIns.xcu", FunctionXcuWriter.xcu());
    oxt.add("Addons.xcu", MenuXcuWriter.xcu());
    oxt.add("popsheet-calc.jar", target.resolve("popsheet-calc.jar"));
    oxt.add("popsheet-calc-types.jar", target.resolve("popsheet-calc-types.jar"));
    for (BundledJar jar : BundledJar.ALL) {
      oxt.add(jar);
    }
    oxt.write(target.resolve("popsheet.oxt"));
  }

  private void addFixed(Path folder, String version) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        add(name, Files.readString(file).replace("@VERSION@", version));
      }
    }
  }

  private void add(BundledJar jar) throws IOException {
    entries.put(jar.name() + ".jar", jar.uncompressed());
    jar.notices().forEach((name, text) -> entries.put("notices/" + name, text));
  }

  private void add(String name, String text) {
    entries.put(name, text.getBytes(UTF_8));
  }

  private void add(String name, Path file) throws IOException {
    entries.put(name, Files.readAllBytes(file));
  }

  static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    return entry;
  }

  private void write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> content : entries.entrySet()) {
        zip.putNextEntry(entry(content.getKey()));
        zip.write(content.getValue());
      }
    }
  }
}
