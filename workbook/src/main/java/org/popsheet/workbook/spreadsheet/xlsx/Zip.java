package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.ZipReader;

/** Converts between an {@link XlsxPackage} and the bytes of an .xlsx file. */
public final class Zip {
  private static final Texts TEXTS = Texts.of(Zip.class, "xlsx");

  /** One date for every entry, so that the same data gives the same bytes. */
  private static final LocalDateTime ENTRY_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A part that is written as it is made, since it may be large. */
  @FunctionalInterface
  public interface Streamed {
    void writeTo(OutputStream out) throws IOException;
  }

  private Zip() {}

  /** Unzips a file, unless it would be larger than the limit. */
  public static XlsxPackage read(byte[] file, String fileName) throws IOException {
    Map<String, PackagePart> parts = new HashMap<>();
    try (ZipReader zip = ZipReader.open(file)) {
      if (zip.isTooLarge()) {
        throw Refusal.of(TEXTS, "large", fileName, Limits.FILE_MEGABYTES);
      }
      for (ZipReader.Entry entry : zip.entries()) {
        parts.put(entry.name(), new PackagePart(entry.bytes()));
      }
    }
    return new XlsxPackage(parts);
  }

  /** Zips the parts, with {@code streamed} in place of those at the same paths, in its order. */
  public static void write(XlsxPackage parts, Map<String, Streamed> streamed, OutputStream out)
      throws IOException {
    Map<String, PackagePart> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    rest.putAll(parts.all());
    streamed.keySet().forEach(rest::remove);
    PackagePart types = Objects.requireNonNull(rest.remove(XlsxPackage.CONTENT_TYPES));
    long time = ENTRY_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try (ZipArchiveOutputStream zip =
        new ZipArchiveOutputStream(
            new BufferedOutputStream(CloseShieldOutputStream.wrap(out), 1 << 15))) {
      types.compressed(deflater).addTo(zip, XlsxPackage.CONTENT_TYPES, time);
      for (Map.Entry<String, PackagePart> part : rest.entrySet()) {
        part.getValue().compressed(deflater).addTo(zip, part.getKey(), time);
      }
      for (Map.Entry<String, Streamed> part : streamed.entrySet()) {
        new Compressed(part.getValue(), deflater).addTo(zip, part.getKey(), time);
      }
    } finally {
      deflater.end();
    }
    out.flush();
  }
}
