package org.popsheet.workbook.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.ZipReader;

/** Opens the files that users name. Whatever goes wrong is a {@link Refusal} naming the file. */
public final class InputFiles {
  static final Texts TEXTS = Texts.of(InputFiles.class, "read");

  private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};
  private static final byte[] OLE2_SIGNATURE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private InputFiles() {}

  /** Reads a text, .xlsx, .xls or .ods file. Its content decides which, not its name. */
  public static DataFile read(Path file) {
    String name = FileNames.show(file);
    try {
      byte[] signature = checkedSignature(file);
      if (Arrays.equals(signature, ZIP_SIGNATURE)) {
        try (ZipReader zip = ZipReader.open(file)) {
          XmlParts parts = new XmlParts(zip, name);
          return OdsReader.reads(parts) ? OdsReader.read(parts) : XlsxReader.read(parts);
        } catch (ZipException e) {
          throw damaged(name);
        }
      }
      return Arrays.equals(signature, OLE2_SIGNATURE)
          ? XlsReader.read(file)
          : TextReader.read(file);
    } catch (IOException e) {
      throw Refusal.of(TEXTS, "unreadable", name, FailureMessages.cause(e));
    }
  }

  /** A file's bytes, if it is within the size limit. */
  public static byte[] bytes(Path file) {
    try {
      checkedSignature(file);
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Refusal.of(TEXTS, "unreadable", FileNames.show(file), FailureMessages.cause(e));
    }
  }

  /** The files directly in a folder, by name, without hidden files and spreadsheets' lock files. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !FileNames.name(file).startsWith("."))
          .filter(file -> !FileNames.name(file).startsWith("~$"))
          .sorted(Comparator.comparing(file -> NaturalOrder.key(FileNames.name(file)) + file))
          .toList();
    } catch (IOException e) {
      throw Refusal.of(TEXTS, "unreadable", FileNames.show(folder), FailureMessages.cause(e));
    }
  }

  /** The first bytes of a file, once it is known to exist and to be within the size limit. */
  private static byte[] checkedSignature(Path file) throws IOException {
    if (Files.notExists(file)) {
      throw Refusal.of(TEXTS, "missing", FileNames.show(file));
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Refusal.of(TEXTS, "notFile", FileNames.show(file));
    }
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw Refusal.of(TEXTS, "limit.size", FileNames.show(file), Limits.FILE_MEGABYTES);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(ZIP_SIGNATURE.length);
    }
  }

  /** The refusal of a file with more rows than {@link Limits#INPUT_ROWS}. */
  public static Refusal tooManyRows(Object file) {
    return Refusal.of(TEXTS, "limit.rows", file, CountFormat.show(Limits.INPUT_ROWS));
  }

  static Refusal damaged(String file) {
    return Refusal.of(TEXTS, "damaged", file);
  }

  static Refusal encrypted(String file) {
    return Refusal.of(TEXTS, "encrypted", file);
  }
}
