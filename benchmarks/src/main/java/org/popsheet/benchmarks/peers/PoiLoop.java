package org.popsheet.benchmarks.peers;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Open, set, evaluate all, save. Its arguments are the template, the data and a folder. */
public final class PoiLoop {
  private PoiLoop() {}

  public static void main(String[] arguments) throws IOException {
    byte[] template = Files.readAllBytes(Path.of(arguments[0]));
    for (var site : SiteCsvReader.read(Path.of(arguments[1])).entrySet()) {
      Path file = Path.of(arguments[2], site.getKey() + ".xlsx");
      try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(template));
          OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        int rowIndex = PlainTemplate.FIRST_ROW;
        for (List<Double> values : site.getValue()) {
          Row row = book.getSheetAt(0).getRow(rowIndex++);
          for (int column = 0; column < values.size(); column++) {
            row.getCell(column).setCellValue(values.get(column));
          }
        }
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        book.write(out);
      }
    }
  }
}
