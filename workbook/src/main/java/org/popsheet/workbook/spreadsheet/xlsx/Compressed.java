package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The content of a zip entry, which can be added to any number of files. */
final class Compressed {
  private static final int BUFFER_BYTES = 1 << 13;

  private final byte[] deflated;
  private final long size;
  private final long checksum;

  Compressed(Zip.Streamed content, Deflater deflater) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(BUFFER_BYTES);
    CRC32 crc = new CRC32();
    deflater.reset();
    DeflaterOutputStream deflating = new DeflaterOutputStream(bytes, deflater, BUFFER_BYTES);
    content.writeTo(new CheckedOutputStream(deflating, crc));
    deflating.finish();
    deflated = bytes.toByteArray();
    size = deflater.getBytesRead();
    checksum = crc.getValue();
  }

  void addTo(ZipArchiveOutputStream zip, String path, long time) throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(path);
    entry.setMethod(ZipArchiveEntry.DEFLATED);
    entry.setTime(time);
    entry.setSize(size);
    entry.setCompressedSize(deflated.length);
    entry.setCrc(checksum);
    zip.addRawArchiveEntry(entry, new ByteArrayInputStream(deflated));
  }
}
