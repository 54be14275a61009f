package org.popsheet.calc.internal.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A jar that the add-in carries. The Class-Path in this module's pom.xml lists the same names.
 *
 * @param name the jar's name in the .oxt, without its extension
 * @param member any class in it, by which it is found on the build's class path
 */
record BundledJar(String name, String member) {
  static final List<BundledJar> ALL =
      List.of(
          new BundledJar("engine", "org.popsheet.DomainException"),
          new BundledJar("templates", "org.popsheet.templates.Worksheets"),
          new BundledJar("workbook", "org.popsheet.workbook.jobs.Job"),
          new BundledJar("commons-codec", "org.apache.commons.codec.Encoder"),
          new BundledJar("commons-collections4", "org.apache.commons.collections4.BidiMap"),
          new BundledJar(
              "commons-compress", "org.apache.commons.compress.PasswordRequiredException"),
          new BundledJar("commons-io", "org.apache.commons.io.IOUtils"),
          new BundledJar("commons-lang3", "org.apache.commons.lang3.StringUtils"),
          new BundledJar("commons-math3", "org.apache.commons.math3.Field"),
          new BundledJar("fastcsv", "de.siegmar.fastcsv.reader.CsvReader"),
          new BundledJar("log4j-api", "org.apache.logging.log4j.Level"),
          new BundledJar("poi", "org.apache.poi.ss.SpreadsheetVersion"),
          new BundledJar("SparseBitSet", "com.zaxxer.sparsebits.SparseBitSet"));

  private static final Pattern NOTICE = Pattern.compile("META-INF/(LICENSE|NOTICE)(\\.txt)?");

  /**
   * The jar with the same entries, none of them compressed. The .oxt can then compress the jar as a
   * whole, which takes a quarter less room than compressing each class by itself.
   */
  byte[] uncompressed() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = open();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry original : jar.stream().toList()) {
        ZipEntry entry = OxtPackager.entry(original.getName());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(original.getSize());
        entry.setCrc(original.getCrc());
        out.putNextEntry(entry);
        jar.getInputStream(original).transferTo(out);
      }
    }
    return bytes.toByteArray();
  }

  /** The licence and the notice that the jar holds, under such names as poi-LICENSE.txt. */
  Map<String, byte[]> notices() throws IOException {
    Map<String, byte[]> notices = new TreeMap<>();
    try (ZipFile jar = open()) {
      for (ZipEntry entry : jar.stream().toList()) {
        Matcher notice = NOTICE.matcher(entry.getName());
        if (notice.matches()) {
          notices.put(
              name + "-" + notice.group(1) + ".txt", jar.getInputStream(entry).readAllBytes());
        }
      }
    }
    return notices;
  }

  private ZipFile open() throws IOException {
    try {
      Class<?> type = Class.forName(member, false, BundledJar.class.getClassLoader());
      return new ZipFile(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toFile());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IOException("The build's class path has no " + name, e);
    }
  }
}
