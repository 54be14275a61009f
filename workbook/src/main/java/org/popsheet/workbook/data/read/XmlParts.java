package org.popsheet.workbook.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.XmlCursor;
import org.popsheet.workbook.io.ZipReader;

/**
 * The XML files inside an .xlsx or .ods, found by path whatever its case. If one is missing or
 * cannot be parsed, the whole file is refused as damaged.
 */
final class XmlParts {
  /** Reads one part. */
  interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private final String file;
  private final Map<String, ZipReader.Entry> entries = new HashMap<>();

  XmlParts(ZipReader zip, String file) {
    if (zip.isTooLarge()) {
      throw ZipReader.tooLarge(file);
    }
    this.file = file;
    zip.entries().forEach(entry -> entries.put(key(entry.name()), entry));
  }

  private static String key(String part) {
    return part.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  /** The file's name, for messages. */
  String file() {
    return file;
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  void read(String part, PartReader reader) {
    ZipReader.Entry entry = entries.get(key(part));
    if (entry == null) {
      throw InputFiles.damaged(file);
    }
    try (InputStream in = entry.stream()) {
      reader.read(XmlCursor.forValues(in));
    } catch (Refusal e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw InputFiles.damaged(file);
    }
  }
}
