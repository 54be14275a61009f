package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
    try (PartWriter zip = new PartWriter(out)) {
      zip.add(XlsxPackage.CONTENT_TYPES, to -> to.write(parts.bytes(XlsxPackage.CONTENT_TYPES)));
      TreeMap<String, PackagePart> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      rest.putAll(parts.all());
      rest.remove(XlsxPackage.CONTENT_TYPES);
      streamed.keySet().forEach(rest::remove);
      for (Map.Entry<String, PackagePart> part : rest.entrySet()) {
        zip.add(part.getKey(), to -> to.write(part.getValue().bytes()));
      }
      for (Map.Entry<String, Streamed> part : streamed.entrySet()) {
        zip.add(part.getKey(), part.getValue());
      }
    }
  }

  /** Leaves the caller's stream open. */
  private static final class PartWriter extends ZipOutputStream {
    PartWriter(OutputStream out) {
      super(new BufferedOutputStream(out, 1 << 15));
      setLevel(Deflater.BEST_SPEED);
      buf = new byte[1 << 13];
    }

    void add(String path, Streamed content) throws IOException {
      ZipEntry entry = new ZipEntry(path);
      entry.setTimeLocal(ENTRY_DATE);
      putNextEntry(entry);
      content.writeTo(this);
      closeEntry();
    }

    @Override
    public void close() throws IOException {
      try {
        finish();
        out.flush();
      } finally {
        def.end();
      }
    }
  }
}
