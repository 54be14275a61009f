package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** Reads and writes a package as a zip file. */
public final class Zip {
  private static final Texts TEXTS = Texts.of(Zip.class, "xlsx");

  /** One date for every entry, so that the same data gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A part that is written as it is made, since it may be large. */
  @FunctionalInterface
  public interface Streamed {
    void writeTo(OutputStream out) throws IOException;
  }

  private Zip() {}

  /** Unzips a file, unless it would be larger than the limit. */
  public static XlsxPackage read(byte[] file, String fileName) throws IOException {
    Map<String, PackagePart> parts = new HashMap<>();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      long size = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        size += Math.min(Math.max(entry.getSize(), 0), Integer.MAX_VALUE);
      }
      if (size > Limits.FILE_BYTES) {
        throw new Refusal(TEXTS.get("large", fileName, Limits.FILE_BYTES >> 20));
      }
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          parts.put(entry.getName().replace('\\', '/'), new PackagePart(content(zip, entry)));
        }
      }
    }
    return new XlsxPackage(parts);
  }

  /** Reads no more than the directory declares, which is what the limit was checked against. */
  private static byte[] content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
        throw new IOException(entry.getName());
      }
      return bytes;
    }
  }

  /** Zips the parts, with {@code streamed} in place of those at the same paths, in its order. */
  public static void write(XlsxPackage parts, Map<String, Streamed> streamed, OutputStream out)
      throws IOException {
    try (Writer zip = new Writer(out)) {
      zip.add(XlsxPackage.TYPES, to -> to.write(parts.bytes(XlsxPackage.TYPES)));
      TreeMap<String, PackagePart> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      rest.putAll(parts.all());
      rest.remove(XlsxPackage.TYPES);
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
  private static final class Writer extends ZipOutputStream {
    Writer(OutputStream out) {
      super(new BufferedOutputStream(out, 1 << 15));
      setLevel(Deflater.BEST_SPEED);
      buf = new byte[1 << 13];
    }

    void add(String path, Streamed content) throws IOException {
      ZipEntry entry = new ZipEntry(path);
      entry.setTimeLocal(DATE);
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
