package org.popsheet.poi.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Map;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.FillReport;
import org.popsheet.workbook.jobs.FillResult;

/** Prints the results of a fill's first workbooks, and how many were written. */
final class FillPrinter {
  private static final Texts TEXTS = Texts.of(FillPrinter.class, "fill");

  private static final int MAX_SHOWN_WORKBOOKS = 10;
  private static final int SHOWN_DIGITS = 4;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private final Terminal terminal;
  private final Path output;
  private final ResultsOption results;
  private int seen;

  FillPrinter(Terminal terminal, Path output, ResultsOption results) {
    this.terminal = terminal;
    this.output = output;
    this.results = results;
  }

  void add(FillResult result) {
    Path file = result.file();
    if (file == null) {
      return;
    }
    if (results.isGiven()) {
      terminal.clearProgress(); // A row of CSV may follow on the same screen.
    } else if (++seen <= MAX_SHOWN_WORKBOOKS) {
      terminal.print(FileNames.show(file));
      show(result.results());
    }
  }

  private void show(Map<String, Value> values) {
    int width = values.keySet().stream().mapToInt(String::length).max().orElse(0);
    values.forEach(
        (name, value) -> {
          String text = value instanceof Value.Empty ? "" : rounded(value);
          if (!text.isEmpty()) {
            terminal.print("  " + name + " ".repeat(width - name.length() + 2) + text);
          }
        });
  }

  /** To a few significant digits, but with all of the whole part. */
  private String rounded(Value value) {
    if (!(value instanceof Value.Num number)) {
      return value instanceof Value.Text text ? text.value() : value.toString();
    }
    BigDecimal exact = BigDecimal.valueOf(number.value()).round(SPREADSHEET_DIGITS);
    int digits = Math.max(SHOWN_DIGITS, exact.precision() - exact.scale());
    return Numbers.show(exact.round(new MathContext(digits)).doubleValue(), terminal.language());
  }

  void finish(FillReport report) {
    int written = report.written().size();
    int refused = report.refused();
    if (!results.takesStandardOutput() && (written > 1 || (written > 0 && results.isGiven()))) {
      boolean cut = written > MAX_SHOWN_WORKBOOKS && !results.isGiven();
      terminal.print(
          TEXTS.get(
              cut ? "fill.cut" : "written", written, FileNames.show(output), MAX_SHOWN_WORKBOOKS));
    }
    if (refused > 0 && written + refused > 1) {
      terminal.tell(TEXTS.get("fill.refused", refused, written + refused));
    }
  }
}
