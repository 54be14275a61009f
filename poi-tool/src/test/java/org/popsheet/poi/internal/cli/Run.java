package org.popsheet.poi.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path SAMPLES =
      Path.of("../workbook/src/test/resources/org/popsheet/workbook/samples");

  static Run popsheet(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false,
            System::nanoTime);
    int status = Main.run(Stream.of(arguments).map(Object::toString).toList(), streams, Locale.US);
    return new Run(status, out.toString(UTF_8).replace("\r", ""), err.toString(UTF_8));
  }

  /** The rows of {@code --results -}. */
  List<NamedCsvRecord> results() {
    return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
  }

  /** The cells under a defined name in a saved workbook, as POI reads them. */
  static List<Cell> cells(Path file, String name) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      String range = workbook.getName(name).getRefersToFormula();
      CellReference[] all =
          new AreaReference(range, workbook.getSpreadsheetVersion()).getAllReferencedCells();
      return Stream.of(all)
          .<Cell>map(
              at -> workbook.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol()))
          .toList();
    }
  }

  static double number(Path file, String name) throws IOException {
    return cells(file, name).get(0).getNumericCellValue();
  }
}
