package org.popsheet.workbook.classroom.grade.gradebook;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.InputFiles;

/**
 * A class list as rows of untouched texts, which is written back with its own encoding, separator
 * and line ends. A workbook becomes an ordinary CSV file.
 */
final class CsvTable {
  /** A byte-order mark, then perhaps Excel's line that names the separator. */
  private static final Pattern PREAMBLE = Pattern.compile("\uFEFF*(?:\"?sep=.\"?[;,\t]*\\R)?");

  /** What a spreadsheet would run. Moodle's "-", a signed number and the text ="007" are safe. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?!=\"[^\"]*\"$)\\s*(=|[+\\-@].*[\\p{L}(]).*");

  private final List<List<String>> rows = new ArrayList<>();
  private final char separator;
  private Charset charset = StandardCharsets.UTF_8;
  private String preamble = "\uFEFF";
  private LineDelimiter lineEnd = LineDelimiter.CRLF;

  CsvTable(Path file, DataSheet sheet) {
    separator = Stream.of(';', '\t', '|').filter(sheet::isSeparatedBy).findFirst().orElse(',');
    if (sheet.isText()) {
      readText(InputFiles.bytes(file));
      return;
    }
    for (int i = 0; i < sheet.size(); i++) {
      DataRow row = sheet.row(i);
      for (int column : row.columns()) {
        set(row.number(), column, row.get(column).shown());
      }
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    rows.forEach(row -> row.addAll(Collections.nCopies(width - row.size(), "")));
  }

  private void readText(byte[] bytes) {
    charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    Matcher start = PREAMBLE.matcher(text);
    preamble = start.lookingAt() ? start.group() : "";
    lineEnd = text.contains("\r\n") ? LineDelimiter.CRLF : LineDelimiter.LF;
    CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(separator != '\t' && text.contains(separator + " \""))
        .ofCsvRecord(text.substring(preamble.length()))
        .forEach(record -> rows.add(new ArrayList<>(record.getFields())));
  }

  /** Latin-1 stands for any encoding of single bytes, since it gives every byte back as it was. */
  private static Charset charsetOf(byte[] bytes) {
    String latin = new String(bytes, StandardCharsets.ISO_8859_1);
    if (latin.indexOf('\0') >= 0) {
      return latin.indexOf('\0') % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    byte[] again = new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
    return Arrays.equals(bytes, again) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
  }

  /** Sets a cell. Rows count from 1, as a spreadsheet's do, and columns from 0. */
  void set(int rowNumber, int column, String text) {
    while (rows.size() < rowNumber) {
      rows.add(new ArrayList<>());
    }
    List<String> row = rows.get(rowNumber - 1);
    row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
    row.set(column, text);
  }

  void writeTo(OutputStream out) throws IOException {
    StringWriter text = new StringWriter().append(preamble);
    try (CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(lineEnd).build(text)) {
      for (List<String> row : rows) {
        csv.writeRecord(
            row.stream().map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell).toList());
      }
    }
    out.write(text.toString().getBytes(charset));
  }
}
