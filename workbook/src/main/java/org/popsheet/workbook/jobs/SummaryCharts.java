package org.popsheet.workbook.jobs;

import static org.popsheet.workbook.jobs.BatchSummary.TEXTS;

import java.util.List;
import java.util.OptionalDouble;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.report.BarChart;
import org.popsheet.workbook.spreadsheet.report.ReportSheet;
import org.popsheet.workbook.spreadsheet.report.ReportStyle;

/** A bar chart of each main result of a batch, above the numbers that it is drawn from. */
final class SummaryCharts {
  private static final int CHART_ROWS = 16;
  private static final int CHART_COLUMNS = 10;
  private static final int COLUMN_WIDTH = 14;

  /** The value, and the distances to the two ends of its interval. */
  private static final int COLUMNS_PER_RESULT = 3;

  private static final ReportStyle OVER_NUMBERS = ReportStyle.HEADING.withRightAlignment();

  private SummaryCharts() {}

  static void write(
      ReportSheet sheet,
      List<FillResult> results,
      List<String> main,
      ResultColumns columns,
      Language language) {
    int header = main.size() * CHART_ROWS + 2;
    int first = header + 1;
    int last = header + results.size();
    String workbook = TEXTS.get("workbook").in(language);
    for (int column = 0; column < CHART_COLUMNS; column++) {
      sheet.setWidth(column, COLUMN_WIDTH);
    }
    if (main.stream().anyMatch(columns::hasInterval)) {
      sheet.text(header - 2, 0, TEXTS.get("intervals").in(language), ReportStyle.PLAIN);
    }
    sheet.text(header, 0, workbook, ReportStyle.HEADING);
    for (int i = 0; i < results.size(); i++) {
      sheet.text(first + i, 0, results.get(i).name(), ReportStyle.PLAIN);
    }
    for (int k = 0; k < main.size(); k++) {
      String name = main.get(k);
      int column = 1 + k * COLUMNS_PER_RESULT;
      sheet.text(header, column, name, OVER_NUMBERS);
      BarChart.Series series = new BarChart.Series(name, new Area(first, column, last, column));
      if (columns.hasInterval(name)) {
        sheet.text(header, column + 1, TEXTS.get("below").in(language), OVER_NUMBERS);
        sheet.text(header, column + 2, TEXTS.get("above").in(language), OVER_NUMBERS);
        series =
            series.withErrorBars(
                new Area(first, column + 1, last, column + 1),
                new Area(first, column + 2, last, column + 2));
      }
      numbers(sheet, first, column, results, name);
      sheet.addChart(
          new BarChart(
              columns.label(name),
              new Area(k * CHART_ROWS, 0, (k + 1) * CHART_ROWS - 1, CHART_COLUMNS - 1),
              new BarChart.Categories(workbook, new Area(first, 0, last, 0)),
              series,
              BarChart.ValueAxis.automatic(name)));
    }
  }

  /** A cell with no number stays empty, which every program draws as a gap. */
  private static void numbers(
      ReportSheet sheet, int first, int column, List<FillResult> results, String name) {
    ReportStyle style = ReportStyle.PLAIN.withFormat(ResultColumns.format(results, name));
    for (int i = 0; i < results.size(); i++) {
      int row = first + i;
      OptionalDouble value = ResultColumns.number(results.get(i), name);
      OptionalDouble low = ResultColumns.number(results.get(i), "low_" + name);
      OptionalDouble high = ResultColumns.number(results.get(i), "high_" + name);
      value.ifPresent(
          number -> {
            sheet.number(row, column, number, style);
            low.ifPresent(end -> sheet.number(row, column + 1, number - end, style));
            high.ifPresent(end -> sheet.number(row, column + 2, end - number, style));
          });
    }
  }
}
