package org.popsheet.workbook.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.popsheet.internal.support.text.Texts;

/**
 * Reads a zip file that may come from anyone: a workbook, or a bundle of other files. No entry
 * gives more bytes than the zip's directory declares, so limits can be checked before unzipping.
 *
 * <pre>{@code
 * try (ZipReader zip = ZipReader.open(path)) {
 *   for (ZipReader.Entry entry : zip.entries()) {
 *     use(entry.name(), entry.bytes());
 *   }
 * }
 * }</pre>
 *
 * <p>The JDK's {@code ZipFile} would not do: it reads neither from memory nor, under an ASCII
 * locale, from a path with accents, and it rejects a zip over the encoding of one entry's name.
 */
public final class ZipReader implements Closeable {
  private static final Texts TEXTS = Texts.of(ZipReader.class, "io");

  private final ZipFile zip;
  private final List<ZipArchiveEntry> directory;

  private ZipReader(SeekableByteChannel channel) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    directory = Collections.list(zip.getEntries());
  }

  /**
   * Opens a file on disk.
   *
   * @throws ZipException if it can be opened but is no zip, or a damaged one
   */
  public static ZipReader open(Path file) throws IOException {
    SeekableByteChannel channel = Files.newByteChannel(file);
    try {
      return new ZipReader(channel);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw (ZipException) new ZipException(e.getMessage()).initCause(e);
    }
  }

  /** Opens a file that is already in memory. */
  public static ZipReader open(byte[] file) throws IOException {
    return new ZipReader(new SeekableInMemoryByteChannel(file));
  }

  /** The refusal of a file that unzips to more than {@link Limits#FILE_BYTES}. */
  public static Refusal tooLarge(String fileName) {
    return Refusal.of(TEXTS, "limit.unzipped", fileName, Limits.FILE_MEGABYTES);
  }

  /** Whether all the entries together unzip to more than {@link Limits#FILE_BYTES}. */
  public boolean isTooLarge() {
    long remaining = Limits.FILE_BYTES;
    for (ZipArchiveEntry entry : directory) {
      remaining -= Math.max(0, entry.getSize());
      if (remaining < 0) {
        return true;
      }
    }
    return false;
  }

  /** The files, without the folders, in the order of the zip's directory. */
  public List<Entry> entries() {
    return directory.stream().filter(entry -> !entry.isDirectory()).map(Entry::new).toList();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** One file in the zip. It can be read until the zip is closed. */
  public final class Entry {
    private final ZipArchiveEntry declared;

    private Entry(ZipArchiveEntry declared) {
      this.declared = declared;
    }

    /** Its path, with "/" between folders. It may hold "..", so never write to it as it is. */
    public String name() {
      return declared.getName().replace('\\', '/');
    }

    /** Its content, which fails to read if it overruns its declared size or fails its checksum. */
    public InputStream stream() throws IOException {
      if (declared.getSize() > Limits.FILE_BYTES) {
        throw tooLarge(name());
      }
      return new VerifiedStream(zip.getInputStream(declared), declared);
    }

    /** All of {@link #stream}. */
    public byte[] bytes() throws IOException {
      try (InputStream in = stream()) {
        return in.readAllBytes();
      }
    }
  }

  /** Holds an entry to the size and checksum that the zip's directory gives for it. */
  private static final class VerifiedStream extends CheckedInputStream {
    private final ZipArchiveEntry declared;
    private long size;

    VerifiedStream(InputStream in, ZipArchiveEntry declared) {
      super(in, new CRC32());
      this.declared = declared;
    }

    @Override
    public int read() throws IOException {
      int next = super.read();
      verify(next < 0 ? -1 : 1);
      return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      verify(count);
      return count;
    }

    /** After a read of this many bytes, or of -1 at the end. */
    private void verify(int count) throws ZipException {
      size += Math.max(0, count);
      if (size > declared.getSize()
          || (count < 0 && getChecksum().getValue() != declared.getCrc())) {
        throw new ZipException(declared.getName());
      }
    }
  }
}
