package org.popsheet.poi.internal.cli;

import static org.popsheet.poi.internal.cli.Main.TEXTS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Map;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.FillResult;

/** Tells a person how a batch is going, and how it ended. */
final class FillPrinter {
  private static final int MOST_WORKBOOKS = 10;
  private static final int DIGITS = 4;
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private final Terminal terminal;
  private final Path output;
  private final ResultsOption results;
  private int written;
  private int refused;

  FillPrinter(Terminal terminal, Path output, ResultsOption results) {
    this.terminal = terminal;
    this.output = output;
    this.results = results;
  }

  void add(FillResult report, int expected) {
    Path file = report.file();
    if (file == null) {
      refused++;
    } else if (++written <= MOST_WORKBOOKS && !results.isGiven()) {
      terminal.print(FileNames.show(file));
      show(report.results());
    }
    terminal.notes(report.notes());
    terminal.problems(report.problems());
    terminal.progress(written + refused, expected);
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
    int digits = Math.max(DIGITS, exact.precision() - exact.scale());
    return Numbers.show(exact.round(new MathContext(digits)).doubleValue(), terminal.language());
  }

  void finish() {
    if (!results.takesStandardOutput() && (written > 1 || (written > 0 && results.isGiven()))) {
      boolean cut = written > MOST_WORKBOOKS && !results.isGiven();
      terminal.print(
          TEXTS.get(cut ? "fill.cut" : "written", written, FileNames.show(output), MOST_WORKBOOKS));
    }
    if (refused > 0 && written + refused > 1) {
      terminal.tell(TEXTS.get("fill.refused", refused, written + refused));
    }
  }
}
