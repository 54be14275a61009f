package org.popsheet.workbook.data.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.XmlCursor;

/** The XML parts of an untrusted zip file, within the limit on its unzipped size. */
final class XmlParts implements Closeable {
  /** Reads one part. */
  interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private final String file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

  private XmlParts(String file, ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  static XmlParts open(Path path) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(path);
    String file = FileNames.show(path);
    XmlParts parts;
    try {
      parts = new XmlParts(file, ZipFile.builder().setSeekableByteChannel(channel).get());
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw InputFiles.damaged(file);
    }
    long room = Limits.FILE_BYTES;
    for (ZipArchiveEntry entry : Collections.list(parts.zip.getEntries())) {
      parts.entries.put(key(entry.getName()), entry);
      room -= Math.max(0, entry.getSize());
      if (room < 0) {
        parts.close();
        throw InputFiles.tooLarge("limit.unzipped", file);
      }
    }
    return parts;
  }

  private static String key(String part) {
    return part.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  String file() {
    return file;
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  void read(String part, PartReader reader) {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      throw InputFiles.damaged(file);
    }
    try (InputStream in = new AsDeclared(zip.getInputStream(entry), entry)) {
      reader.read(new XmlCursor(in));
    } catch (Refusal e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw InputFiles.damaged(file);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Holds a part to the size and checksum that the zip's directory gives for it. */
  private final class AsDeclared extends CheckedInputStream {
    private final ZipArchiveEntry entry;
    private long size;

    AsDeclared(InputStream in, ZipArchiveEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      size += Math.max(0, read);
      if (size > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw InputFiles.damaged(file);
      }
      return read;
    }
  }
}
