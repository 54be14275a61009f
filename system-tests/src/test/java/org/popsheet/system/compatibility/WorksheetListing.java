package org.popsheet.system.compatibility;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.poi.internal.cli.CommandLineAccess;
import org.popsheet.templates.Worksheets;

/**
 * Lists each built-in worksheet's {@code in_} and {@code out_} names, and the columns that {@code
 * fill} and {@code grade} write with {@code --results}, in each language.
 */
final class WorksheetListing {
  private static final String HANDOUT = "src/test/resources/org/popsheet/system/batch/format-1/";

  private WorksheetListing() {}

  /** Fills every worksheet, writing the workbooks into {@code folder}. */
  static List<String> lines(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String language : List.of("en", "pt")) {
      for (String worksheet : Worksheets.names()) {
        String subject = worksheet + " (" + language + ")";
        Path saved = folder.resolve(subject + ".xlsx");
        String results =
            CommandLineAccess.output(
                "fill", worksheet, "-o", saved.toString(), "--results", "-", "--lang", language);
        lines.addAll(columns(subject, results));
        definedNames(saved).forEach(name -> lines.add(subject + " defines " + name));
      }
      String marks =
          CommandLineAccess.output(
              "grade",
              HANDOUT + "key",
              HANDOUT + "handed-in/homework.xlsx",
              "--results",
              "-",
              "--lang",
              language);
      lines.addAll(columns("grade (" + language + ")", marks));
    }
    return lines;
  }

  static List<String> columns(String subject, String csv) {
    String[] header = csv.lines().findFirst().orElseThrow().split(",", -1);
    return IntStream.range(0, header.length)
        .mapToObj(i -> subject + " result column " + (i + 1) + " is " + header[i])
        .toList();
  }

  private static List<String> definedNames(Path workbook) throws IOException {
    try (InputStream in = Files.newInputStream(workbook);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      return book.getAllNames().stream()
          .map(Name::getNameName)
          .filter(name -> name.startsWith("in_") || name.startsWith("out_"))
          .sorted()
          .toList();
    }
  }
}
