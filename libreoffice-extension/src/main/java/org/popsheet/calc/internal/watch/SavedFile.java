package org.popsheet.calc.internal.watch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/** Tells from a document's file, without troubling Calc, that it has none of our calls. */
final class SavedFile {
  /** A part of an .ods with a password cannot be searched, and its manifest says so. */
  private static final List<String> SIGNS = List.of(Declaration.STORED_PREFIX, "ENCRYPTION-DATA");

  /** The parts of an .ods or .xlsx that hold formulas, names or that manifest. */
  private static final Pattern PARTS =
      Pattern.compile("content\\.xml|META-INF/manifest\\.xml|xl/(workbook|worksheets/[^/]*)\\.xml");

  private static final int CHUNK_BYTES = 1 << 16;

  /** Longer than any sign, so that none is missed where two chunks meet. */
  private static final int OVERLAP = 64;

  private SavedFile() {}

  /** True too of a file that cannot be searched: one that is remote, or not a zip. */
  static boolean mayUsePopSheet(String url) {
    if (!url.startsWith("file:")) {
      return true;
    }
    try (ZipFile zip = new ZipFile(Path.of(URI.create(url)).toFile())) {
      for (ZipEntry part : zip.stream().toList()) {
        if (PARTS.matcher(part.getName()).matches() && holdsSign(zip.getInputStream(part))) {
          return true;
        }
      }
      return false;
    } catch (IOException | IllegalArgumentException unreadable) {
      return true;
    }
  }

  private static boolean holdsSign(InputStream part) throws IOException {
    String text = "";
    for (byte[] chunk = part.readNBytes(CHUNK_BYTES);
        chunk.length > 0;
        chunk = part.readNBytes(CHUNK_BYTES)) {
      text =
          text.substring(Math.max(0, text.length() - OVERLAP))
              + new String(chunk, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
      if (SIGNS.stream().anyMatch(text::contains)) {
        return true;
      }
    }
    return false;
  }
}
