package org.popsheet.poi.internal.cli;

import static org.popsheet.poi.internal.cli.Main.TEXTS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.data.read.SheetValues;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.StandaloneEvaluator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet eval */
final class EvalCommand implements Subcommand {
  @Parameters(paramLabel = "FORMULA")
  List<String> formulas = new ArrayList<>();

  @Option(names = "--data", paramLabel = "FILE")
  @Nullable Path data;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public void run(Terminal terminal) {
    for (String formula : formulas) {
      // A formula may start with a minus sign, so picocli takes unknown options for formulas.
      if (formula.matches("--[a-z][a-z-]+(=.*)?")) {
        throw new InvalidRequestException(TEXTS.get("usage.option", formula));
      }
    }
    StandaloneEvaluator evaluator =
        new StandaloneEvaluator(data == null ? List.of() : cells(data, terminal));
    formulas.forEach(formula -> print(evaluator, formula, terminal));
    if (!formulas.isEmpty()) {
      return;
    }
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        print(evaluator, line, terminal);
        if (!lines.ready() && terminal.out().checkError()) {
          return;
        }
      }
    } catch (IOException e) {
      throw Refusal.of(TEXTS, "eval.input", FailureMessages.cause(e));
    }
  }

  private List<List<Value>> cells(Path file, Terminal terminal) {
    DataFile book = InputFiles.read(file);
    List<DataSheet> sheets = book.candidates(reading.sheet);
    if (sheets.size() > 1) {
      terminal.notes(List.of(book.onlyRead(sheets.get(0), sheets)));
    }
    return SheetValues.of(
        sheets.get(0), reading.decimal, reading.dates, note -> terminal.notes(List.of(note)));
  }

  /** Always one line, so that line n of the output answers line n of the input. */
  private static void print(StandaloneEvaluator evaluator, String line, Terminal terminal) {
    String formula = DataCell.of(line).shown();
    int noted = evaluator.notes().size();
    Value value = formula.isEmpty() ? Value.EMPTY : evaluator.evaluate(formula);
    terminal.notes(evaluator.notes().stream().skip(noted).toList());
    String text = value.toString();
    if (value instanceof Value.Failure failure) {
      terminal.fail();
      text += " " + failure.reason(terminal.language().locale());
    } else if (value instanceof Value.Text words) {
      text = words.value();
    } else if (value instanceof Value.Empty) {
      text = "";
    } else if (value instanceof Value.Grid grid) {
      explainFirstError(grid, terminal);
    }
    terminal.print(text.replace('\n', ' '));
  }

  private static void explainFirstError(Value.Grid grid, Terminal terminal) {
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        if (grid.get(row, column) instanceof Value.Failure failure) {
          String reason = failure + " " + failure.reason(terminal.language().locale());
          terminal.problems(List.of(TEXTS.get("eval.element", row + 1, column + 1, reason)));
          return;
        }
      }
    }
  }
}
