package org.popsheet.system.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;

/**
 * The portable trend, risk, projection and Leslie matrix follow their inputs without the add-in.
 */
class RangeFormsIT {
  /** A function, its arguments when the workbook is converted, and then each later set of them. */
  record Story(String function, List<String> calls) {
    Story(String function, String... calls) {
      this(function, List.of(calls));
    }

    @Override
    public String toString() {
      return function + " " + calls.get(0);
    }
  }

  private static final int RESULT_ROW = 20;
  private static final int WIDTH = 8;

  static List<Story> stories() {
    return List.of(
        new Story(
            "COUNTTREND",
            "{1;2;3;5;6} {120;104;131;98;110}",
            "{6;2;0;1;-3} {120;104;131;98;110}",
            "{1;2;\"\";5;6} {\"NA\";104;131;98;110}",
            "{1;2;3;5;6} {\"\";\"\";\"\";98;110}",
            "{1;2;2;5;6} {120;104;131;98;110}",
            "{1;2;3;5;6} {120;0;131;98;110}",
            "{1;2;3;5;6} {120;\"lost\";131;98;110}"),
        new Story(
            "COUNTTREND",
            "{\"t\",1,2,4} {\"N\";9;14;12} \"sigma2\"",
            "{\"t\",1,2,4} {\"N\";9;14;30} \"Lambda\"",
            "{\"t\",1,2,4} {\"N\";9;14;30} \"mu\"",
            "{\"t\",1,2,4} {\"N\";9;14;30} \"slope\""),
        new Story(
            "EXTINCTIONRISK",
            "50 71 20 -0.05 0.03",
            "39 1000 20 -0.1 0.00001",
            "39 1000 20 -0.1 0.0013",
            "30 1000 20 -0.1 0.0005",
            "5 5000 20 0.05 0.01",
            "0 99 20 0.02 0.01",
            "9 0 20 0.02 0.01",
            "50 99 20 -0.1 0",
            "50 99 20 \"high\" 0.1",
            "50 99 0 0.1 0.1"),
        new Story(
            "PROJECT",
            "{0,2;0.6,0.1} {10;5} 3",
            "{\"\",3;0.6,0.1} {10;\"\"} 77",
            "{0,2;0.5,0} {3;1} 999999",
            "{0,2;0.6,0.1} {10;5} 0",
            "{0,-2;0.6,0.1} {10;5} 0",
            "{0,2;0.6,0.1} {10;-5} 2",
            "{0,2;0.6,\"x\"} {10;5} 2",
            "{0,2;0.6,0.1} {10;5} 1.5",
            "{0,9;0.6,0.1} {10;5} 1000000"),
        new Story(
            "PROJECT",
            "{\"\",\"a\",\"b\";\"a\",0,2;\"b\",0.6,0.1} {10,5} 3",
            "{\"\",\"a\",\"b\";\"a\",1,2;\"b\",0.3,0.1} {7,5} 12",
            "{\"\",\"a\",1;\"a\",1,2;\"b\",0.3,0.1} {7,5} 12"),
        new Story(
            "LESLIE",
            "{0,500,0;1,400,2;2,200,3;3,50,1} \"post\"",
            "{0,1,\"\";5,0.3,\"\";10,0.2,7;15,0.1,2} \"pós\"",
            "{0,500,0;1,400,2;2,200,3;3,50,1} \"pre\"",
            "{0,500,0;1,400,2;2,0,3;3,0,1} \"post\"",
            "{0,500,1;1,400,2;2,200,3;3,50,1} \"post\"",
            "{0,500,0;1,400,2;2,200,3;4,50,1} \"post\"",
            "{1,500,0;2,400,2;3,200,3;4,50,1} \"post\"",
            "{0,500,0;1,600,2;2,200,3;3,50,1} \"post\"",
            "{0,500,0;1,400,2;2,200,3;3,50,1} \"late\""));
  }

  @ParameterizedTest
  @MethodSource("stories")
  void followsItsInputs(Story story, @TempDir Path folder) throws IOException {
    Value.Grid first = CellValues.grid(call(story, story.calls.get(0)));
    String result = area(RESULT_ROW, 0, first).formatAsString();
    FilledWorkbook portable =
        Template.convert(workbook(story, first), "story.xlsx", FormulaMode.PORTABLE, Language.EN);
    assertThat(portable.notes().stream().map(note -> note.in(Language.EN))).isEmpty();
    Path file = folder.resolve("story.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      portable.writeTo(out);
    }

    try (Document document = Calc.withoutAddIn().open(file)) {
      for (String call : story.calls) {
        List<Value> arguments = arguments(call);
        for (int i = 0; i < arguments.size(); i++) {
          document.set(new CellReference(0, WIDTH * i).formatAsString(), arguments.get(i));
        }
        document.recalculate();
        compare(call, CellValues.grid(call(story, call)), CellValues.grid(document.get(result)));
      }
    }
  }

  private static void compare(String call, Value.Grid wanted, Value.Grid got) {
    for (int row = 0; row < wanted.rows(); row++) {
      for (int column = 0; column < wanted.columns(); column++) {
        if (wanted.get(row, column) instanceof Value.Failure) {
          assertThat(got.get(row, column)).as(call).isInstanceOf(Value.Failure.class);
        } else {
          new ContractCase(call, wanted.get(row, column), 1e-9).check(got.get(row, column));
        }
      }
    }
  }

  private static byte[] workbook(Story story, Value.Grid result) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet();
      List<Value> arguments = arguments(story.calls.get(0));
      List<String> places =
          IntStream.range(0, arguments.size())
              .mapToObj(i -> put(sheet, WIDTH * i, CellValues.grid(arguments.get(i))))
              .toList();
      sheet.setArrayFormula("0", area(RESULT_ROW, 0, result));
      sheet
          .getRow(RESULT_ROW)
          .getCell(0)
          .getCTCell()
          .getF()
          .setStringValue(
              Declaration.STORED_PREFIX + story.function + "(" + String.join(",", places) + ")");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static String put(XSSFSheet sheet, int left, Value.Grid grid) {
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        var cell = CellUtil.getCell(CellUtil.getRow(row, sheet), left + column);
        if (grid.get(row, column) instanceof Value.Num number) {
          cell.setCellValue(number.value());
        } else if (grid.get(row, column) instanceof Value.Text text && !text.value().isEmpty()) {
          cell.setCellValue(text.value());
        }
      }
    }
    return area(0, left, grid).formatAsString();
  }

  private static CellRangeAddress area(int top, int left, Value.Grid grid) {
    return new CellRangeAddress(top, top + grid.rows() - 1, left, left + grid.columns() - 1);
  }

  private static Value call(Story story, String call) {
    return Catalog.call(story.function, arguments(call).toArray());
  }

  private static List<Value> arguments(String call) {
    return Stream.of(call.split(" ", -1)).map(ContractCase::literal).toList();
  }
}
