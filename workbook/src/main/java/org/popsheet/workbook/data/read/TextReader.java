package org.popsheet.workbook.data.read;

import static org.popsheet.workbook.data.read.InputFiles.TEXTS;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/** Reads CSV and its relatives. */
final class TextReader {

  /** The start of the file, from which its separator and quoting are told. */
  private static final int SAMPLE_CHARACTERS = 1 << 16;

  /** Far beyond any real line; bounds the memory that an unclosed quote can take. */
  private static final int MAX_LINE_CHARACTERS = 1 << 22;

  /** A byte-order mark, then perhaps Excel's line that names the separator. */
  private static final Pattern PREAMBLE =
      Pattern.compile("\uFEFF*+(?:\"?(?i:sep)=([^\"\\r\\n])\"?[;,\t]*(?:\\r\\n?|\\n))?");

  private static final Pattern PADDED_QUOTE = Pattern.compile("[;,|] +\"|\" +[;,|\\r\\n]");
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*(%PDF|\\{\\\\rtf|<(\\?xml|!doctype|html|table))");

  /** FastCSV accepts a quote that is never closed; such a quote swallows this added last line. */
  private static final String LAST_LINE = "\uFFFF";

  private TextReader() {}

  static DataFile read(Path path) throws IOException {
    String file = FileNames.show(path);
    String sample = sample(path);
    Matcher preamble = PREAMBLE.matcher(sample);
    int start = preamble.lookingAt() ? preamble.end() : 0;
    if (sample.indexOf('\0') >= 0 || MARKUP.matcher(sample.substring(start)).lookingAt()) {
      throw Refusal.of(TEXTS, "notTable", file);
    }
    char separator =
        preamble.group(1) == null ? SeparatorDetector.of(sample) : preamble.group(1).charAt(0);
    try (InputStream bytes = Files.newInputStream(path);
        Reader in = EncodingDetector.decode(bytes)) {
      in.skip(start);
      boolean spaces = separator == ' ';
      boolean padded = separator != '\t' && !spaces && PADDED_QUOTE.matcher(sample).find();
      DataSheet sheet = parse(file, spaces ? new SpaceCollapsingReader(in) : in, separator, padded);
      return new DataFile(file, List.of(RowNames.align(sheet, sample)), Map.of());
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String sample(Path path) throws IOException {
    try (InputStream bytes = Files.newInputStream(path);
        Reader in = EncodingDetector.decode(bytes)) {
      CharBuffer text =
          CharBuffer.allocate((int) Math.min(SAMPLE_CHARACTERS, Files.size(path) + 1));
      while (text.hasRemaining() && in.read(text) >= 0) {
        // One read may give less than there is.
      }
      return text.flip().toString();
    }
  }

  private static DataSheet parse(String file, Reader in, char separator, boolean padded)
      throws IOException {
    DataSheetBuilder sheet = new DataSheetBuilder(new RowStore(file));
    int number = 0;
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(MAX_LINE_CHARACTERS)
            .build(
                CsvRecordHandler.builder()
                    .maxFields(DataSheetBuilder.MAX_COLUMNS)
                    .maxFieldSize(MAX_LINE_CHARACTERS)
                    .maxRecordSize(MAX_LINE_CHARACTERS)
                    .build(),
                new WithLastLine(in))) {
      for (CsvRecord record : records) {
        number++;
        int width = record.getFieldCount();
        for (int column = 0; column < width; column++) {
          String field = record.getField(column);
          if (width == 1 && field.equals(LAST_LINE)) {
            continue;
          }
          if (field.endsWith(LAST_LINE) || swallowsRows(field, separator, width)) {
            throw Refusal.of(TEXTS, "quote.open", TEXTS.get("place.row", file, number));
          }
          sheet.put(column, DataCell.of(field));
        }
        sheet.endRow(number, 1, width, false);
      }
    } catch (CsvParseException e) {
      throw Refusal.of(TEXTS, "quote.stray", TEXTS.get("place.row", file, number + 1));
    }
    return sheet.text(separator);
  }

  /** Two stray quotes make one well-formed field of all the rows between them. */
  private static boolean swallowsRows(String field, char separator, int width) {
    if (field.indexOf('\n') < 0 && field.indexOf('\r') < 0) {
      return false;
    }
    return field
        .lines()
        .skip(1)
        .map(line -> SeparatorDetector.fields(line, separator))
        .filter(fields -> fields.length >= width - 1)
        .anyMatch(
            fields ->
                Arrays.stream(fields).filter(NumberParser::isNumber).count() >= Math.min(2, width));
  }

  private static final class WithLastLine extends FilterReader {
    private final Reader end = new StringReader("\n" + LAST_LINE);

    WithLastLine(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      return read >= 0 ? read : end.read(buffer, offset, length);
    }
  }
}
