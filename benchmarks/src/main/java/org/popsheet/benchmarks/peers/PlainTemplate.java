package org.popsheet.benchmarks.peers;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A life table in the functions that POI has, as each of the three programs wants it marked. */
public final class PlainTemplate {
  /** Counted from 0. Above it are the results, the cohort's size and the headers. */
  static final int FIRST_ROW = 6;

  private static final List<String> HEADERS =
      List.of("age", "survivors", "fecundity", "l", "lb", "lbx", "flow");

  /** In these, # is the row. The internal rate of return of −1, l·b… is λ − 1. */
  private static final List<String> COLUMNS = List.of("B#/$B$5", "D#*C#", "E#*A#", "E#-(A#=0)");

  private final Workbook book = new XSSFWorkbook();
  private final Sheet sheet = book.createSheet("Life");
  private final int rows;

  private PlainTemplate(int rows) {
    this.rows = rows;
    result(0, "R0", "SUM(" + column('E') + ")");
    result(1, "G", "SUM(" + column('F') + ")/B1");
    result(2, "r_approx", "LN(B1)/B2");
    result(3, "r_euler", "LN(1+IRR(" + column('G') + "))");
    result(4, "cohort", "MAX(" + column('B') + ")");
    for (int column = 0; column < HEADERS.size(); column++) {
      cell(FIRST_ROW - 1, column).setCellValue(HEADERS.get(column));
    }
    for (int row = FIRST_ROW; row < FIRST_ROW + rows; row++) {
      for (int i = 0; i < COLUMNS.size(); i++) {
        cell(row, 3 + i).setCellFormula(COLUMNS.get(i).replace("#", Integer.toString(row + 1)));
      }
    }
  }

  /** For PopSheet and the POI loop, with all its rows, since the loop cannot add any. */
  public static Path withNames(Path file, int ages) throws IOException {
    PlainTemplate template = new PlainTemplate(ages);
    for (int age = 0; age < ages; age++) {
      template.cell(FIRST_ROW + age, 0).setCellValue(age);
      template.cell(FIRST_ROW + age, 1).setCellValue(ages - age);
      template.cell(FIRST_ROW + age, 2).setCellValue(age == 0 ? 0 : 0.2);
    }
    for (int i = 0; i < 3; i++) {
      template.name("in_" + HEADERS.get(i), template.column((char) ('A' + i)));
    }
    return template.save(file);
  }

  /** With one row, which JXLS repeats. */
  public static Path forJxls(Path file) throws IOException {
    PlainTemplate template = new PlainTemplate(1);
    for (int i = 0; i < 3; i++) {
      template.cell(FIRST_ROW, i).setCellValue("${row[" + i + "]}");
    }
    String corner = "lastCell=\"G" + (FIRST_ROW + 1) + "\")";
    template.comment(0, "jx:area(" + corner);
    template.comment(FIRST_ROW, "jx:each(items=\"rows\" var=\"row\" " + corner);
    return template.save(file);
  }

  private void result(int row, String label, String formula) {
    cell(row, 0).setCellValue(label);
    cell(row, 1).setCellFormula(formula);
    name("out_" + label, "$B$" + (row + 1));
  }

  private String column(char letter) {
    String first = "$" + letter + "$" + (FIRST_ROW + 1);
    return rows == 1 ? first.replace("$", "") : first + ":$" + letter + "$" + (FIRST_ROW + rows);
  }

  private void name(String text, String cells) {
    Name name = book.createName();
    name.setNameName(text);
    name.setRefersToFormula("Life!" + cells);
  }

  private void comment(int row, String text) {
    ClientAnchor anchor = book.getCreationHelper().createClientAnchor();
    anchor.setRow1(row);
    Comment comment = sheet.createDrawingPatriarch().createCellComment(anchor);
    comment.setString(book.getCreationHelper().createRichTextString(text));
    cell(row, 0).setCellComment(comment);
  }

  private Cell cell(int row, int column) {
    return CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }

  private Path save(Path file) throws IOException {
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }
}
