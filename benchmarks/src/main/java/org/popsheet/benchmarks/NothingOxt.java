package org.popsheet.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.popsheet.benchmarks.nothing.Nothing;
import org.popsheet.benchmarks.nothing.XNothing;

/**
 * Packs an add-in whose one function does nothing, to measure what Calc itself spends on calling
 * Java.
 */
final class NothingOxt {
  private static final List<String> FILES =
      List.of("META-INF/manifest.xml", "XNothing.idl", "nothing.components", "CalcAddIns.xcu");

  private NothingOxt() {}

  static Path write(Path oxt) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(oxt))) {
      for (String file : FILES) {
        add(zip, file, BenchmarkContext.resource("nothing/" + file));
      }
      add(zip, "nothing.jar", jar());
    }
    return oxt;
  }

  private static byte[] jar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("RegistrationClassName", Nothing.class.getName());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Class<?> type : List.of(Nothing.class, XNothing.class)) {
        String file = type.getName().replace('.', '/') + ".class";
        add(jar, file, BenchmarkContext.resource("/" + file));
      }
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }
}
