package org.popsheet.workbook.classroom.grade;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.report.BarChart;
import org.popsheet.workbook.spreadsheet.report.ReportSheet;
import org.popsheet.workbook.spreadsheet.report.ReportStyle;
import org.popsheet.workbook.spreadsheet.report.ReportWorkbook;

/** The class's marks on one sheet, under a chart of how each question went. */
final class ClassSummary {
  private static final Texts TEXTS = Texts.of(ClassSummary.class, "grade");

  /** The chart fills the rows above this one, but for a blank one. */
  private static final int HEADER_ROW = 19;

  private static final int STUDENT_COLUMN = 0;
  private static final int STATUS_COLUMN = 1;
  private static final int SCORE_COLUMN = 2;
  private static final int FIRST_QUESTION_COLUMN = 3;

  /** With few questions, the chart still needs room for its title. */
  private static final int MIN_CHART_COLUMNS = 8;

  // Widths in characters. The limits keep one long name from shrinking the printed page.
  private static final int MAX_NAME_WIDTH = 60;
  private static final int REMARK_WIDTH = 110;
  private static final int STATUS_WIDTH = 24;
  private static final int POINTS_WIDTH = 10;
  private static final int PADDING = 3;

  private static final ReportStyle POINTS =
      ReportStyle.PLAIN.withFormat("0.00").withLeftAlignment();

  private final ReportSheet sheet;
  private final List<StudentResult> results;
  private final List<String> questions;
  private final List<String> labels;
  private final Language language;
  private final int meansRow;
  private final int lastColumn;

  private ClassSummary(
      ReportWorkbook report,
      List<StudentResult> results,
      Map<String, String> labels,
      Language language) {
    this.results = results;
    this.questions = List.copyOf(labels.keySet());
    this.labels = List.copyOf(labels.values());
    this.language = language;
    sheet = report.addSheet(text("marks"));
    meansRow = HEADER_ROW + results.size() + 1;
    lastColumn = FIRST_QUESTION_COLUMN + questions.size() - 1;
  }

  /**
   * Writes the summary. {@code nobodysFiles} tells of the files that could be put down to no
   * student.
   */
  static void write(
      List<StudentResult> results,
      Map<String, String> labels,
      List<Message> nobodysFiles,
      Language language,
      OutputStream out)
      throws IOException {
    ReportWorkbook report = new ReportWorkbook();
    ClassSummary summary = new ClassSummary(report, results, labels, language);
    summary.header();
    summary.students();
    summary.means();
    summary.chart();
    summary.addRemarks(report, nobodysFiles);
    RepliesSheet.add(report, results, language);
    report.writeTo(out);
  }

  private String text(String key, Object... arguments) {
    return TEXTS.get(key, arguments).in(language);
  }

  private void header() {
    List<String> headings =
        new ArrayList<>(
            List.of(text("student"), text("status"), text("summary.score", questions.size())));
    headings.addAll(labels);
    for (int column = 0; column < headings.size(); column++) {
      sheet.text(HEADER_ROW, column, headings.get(column), ReportStyle.HEADING.withWrap());
      sheet.setWidth(column, contentWidth(column) + PADDING);
    }
    sheet.repeatWhenPrinting(HEADER_ROW);
  }

  private int contentWidth(int column) {
    if (column == STUDENT_COLUMN) {
      int longest = results.stream().mapToInt(result -> result.student().length()).max().orElse(0);
      return Math.max(POINTS_WIDTH, Math.min(longest, MAX_NAME_WIDTH));
    } else if (column >= FIRST_QUESTION_COLUMN) {
      // Room for the label on two lines.
      return Math.max(
          POINTS_WIDTH, labels.get(column - FIRST_QUESTION_COLUMN).length() / 2 + PADDING);
    }
    return column == STATUS_COLUMN ? STATUS_WIDTH : POINTS_WIDTH;
  }

  /** A row for each student, with a star if there is a remark on them. */
  private void students() {
    int row = HEADER_ROW;

    for (StudentResult result : results) {
      row++;
      Marks marks = result.marks();
      String star = result.remarks().isEmpty() ? "" : " *";
      sheet.text(row, STUDENT_COLUMN, result.student(), ReportStyle.PLAIN);
      sheet.text(row, STATUS_COLUMN, result.statusText().in(language) + star, ReportStyle.PLAIN);
      if (marks != null) {
        sheet.number(row, SCORE_COLUMN, marks.score(), POINTS);
        for (int q = 0; q < questions.size(); q++) {
          sheet.number(row, FIRST_QUESTION_COLUMN + q, marks.points(questions.get(q)), POINTS);
        }
      }
    }
  }

  /** A sheet of all that the teacher should look at, if there is anything. */
  private void addRemarks(ReportWorkbook report, List<Message> nobodysFiles) {
    List<Map.Entry<String, Message>> remarks = new ArrayList<>();
    nobodysFiles.forEach(remark -> remarks.add(Map.entry(text("nobody"), remark)));
    results.forEach(
        result ->
            result.remarks().forEach(remark -> remarks.add(Map.entry(result.student(), remark))));
    if (remarks.isEmpty()) {
      return;
    }
    sheet.text(
        meansRow + 2, STUDENT_COLUMN, text("remarks.see", text("remarks")), ReportStyle.PLAIN);
    ReportSheet page = report.addSheet(text("remarks"));
    page.setWidth(0, Math.max(contentWidth(STUDENT_COLUMN), STATUS_WIDTH) + PADDING);
    page.setWidth(1, REMARK_WIDTH);
    page.text(0, 0, text("student"), ReportStyle.HEADING);
    page.text(0, 1, text("remarks"), ReportStyle.HEADING);
    for (int i = 0; i < remarks.size(); i++) {
      page.text(i + 1, 0, remarks.get(i).getKey(), ReportStyle.PLAIN);
      page.text(
          i + 1,
          1,
          GradeTexts.sentence(remarks.get(i).getValue()).in(language),
          ReportStyle.PLAIN.withWrap());
    }
  }

  /** Formulas, so that they follow a mark that the teacher changes. */
  private void means() {
    sheet.text(meansRow, STUDENT_COLUMN, text("mean"), ReportStyle.HEADING);
    for (int column = SCORE_COLUMN; column <= lastColumn; column++) {
      Area marks = new Area(HEADER_ROW + 1, column, meansRow - 1, column);
      sheet.formula(meansRow, column, "SUM(" + marks + ")/MAX(COUNT(" + marks + "),1)", POINTS);
    }
  }

  private void chart() {
    sheet.addChart(
        new BarChart(
            text("summary.title"),
            new Area(0, 0, HEADER_ROW - 2, Math.max(lastColumn, MIN_CHART_COLUMNS - 1)),
            new BarChart.Categories(text("question"), questionCells(HEADER_ROW)),
            new BarChart.Series(text("mean"), questionCells(meansRow)),
            new BarChart.ValueAxis(text("summary.axis"), 0, 1)));
  }

  private Area questionCells(int row) {
    return new Area(row, FIRST_QUESTION_COLUMN, row, lastColumn);
  }
}
