package org.popsheet.workbook.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;

/** Writes rows of CSV in UTF-8, of which no cell runs as a formula when a spreadsheet opens it. */
public final class ResultsCsv {
  /** A spreadsheet set to another separator starts a new cell after each of these. */
  private static final Pattern FORMULA_START = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]*[=+\\-@])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\t\r\n]");

  private final OutputStream out;

  /** Writes the header. The caller flushes and closes the stream. */
  public ResultsCsv(OutputStream out, List<String> columns) {
    this.out = out;
    row(columns.stream().<Value>map(Value.Text::new).toList());
  }

  public void row(List<Value> cells) {
    String line = cells.stream().map(ResultsCsv::field).collect(Collectors.joining(",", "", "\n"));
    try {
      out.write(line.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String field(Value cell) {
    if (!(cell instanceof Value.Text text)) {
      return cell instanceof Value.Empty ? "" : cell.toString();
    }
    String inert = FORMULA_START.matcher(text.value()).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
