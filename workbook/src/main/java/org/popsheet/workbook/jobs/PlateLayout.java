package org.popsheet.workbook.jobs;

import static org.popsheet.workbook.jobs.BatchSummary.TEXTS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.report.ReportSheet;
import org.popsheet.workbook.spreadsheet.report.ReportStyle;

/**
 * A batch whose workbooks are named for wells, such as B7 or monday-B07, laid out as their plates.
 *
 * @param plates the wells of each plate, by what comes before the wells' names
 */
record PlateLayout(Map<String, List<Well>> plates) {
  /** The row and column count from 1. */
  record Well(int row, int column, FillResult result) {}

  private static final Pattern WELL = Pattern.compile("(?:(.*)[-_ ])?([A-P])0?(1?[1-9]|10|2[0-4])");

  // A plate of 96 wells. One of 384 has twice as many rows and columns.
  private static final int ROWS = 8;
  private static final int COLUMNS = 12;

  /** One workbook called A1 is no plate. */
  private static final int MIN_WELLS = 2;

  /** From nearly white to a blue on which black text is still easy to read. */
  private static final int[] LIGHTEST = {0xF7, 0xFB, 0xFF};

  private static final int[] DARKEST = {0x4A, 0xA0, 0xD5};
  private static final int SHADES = 16;
  private static final int COLUMN_WIDTH = 10;

  /** Empty unless every saved workbook is named for a well. */
  static Optional<PlateLayout> of(List<FillResult> results) {
    Map<String, List<Well>> plates = new LinkedHashMap<>();
    for (FillResult result : results) {
      Matcher name = WELL.matcher(result.name());
      if (name.matches()) {
        plates
            .computeIfAbsent(name.group(1) == null ? "" : name.group(1), p -> new ArrayList<>())
            .add(
                new Well(
                    name.group(2).charAt(0) - 'A' + 1, Integer.parseInt(name.group(3)), result));
      } else if (result.file() != null) {
        return Optional.empty();
      }
    }
    return plates.values().stream().anyMatch(wells -> wells.size() >= MIN_WELLS)
        ? Optional.of(new PlateLayout(plates))
        : Optional.empty();
  }

  void write(ReportSheet sheet, List<String> main, ResultColumns columns, Language language) {
    sheet.text(0, 0, TEXTS.get("plate").in(language), ReportStyle.PLAIN);
    int top = 2;
    for (Map.Entry<String, List<Well>> plate : plates.entrySet()) {
      List<Well> wells = plate.getValue();
      int scale = wells.stream().anyMatch(w -> w.row > ROWS || w.column > COLUMNS) ? 2 : 1;
      for (String name : main) {
        String title =
            (plate.getKey().isEmpty() ? "" : plate.getKey() + ": ") + columns.label(name);
        sheet.text(top, 0, title, ReportStyle.PLAIN.withBold());
        for (int column = 1; column <= scale * COLUMNS; column++) {
          sheet.number(top + 1, column, column, ReportStyle.HEADING);
          sheet.setWidth(column, COLUMN_WIDTH);
        }
        for (int row = 1; row <= scale * ROWS; row++) {
          sheet.text(
              top + 1 + row, 0, Character.toString('A' + row - 1), ReportStyle.PLAIN.withBold());
        }
        values(sheet, top + 1, wells, name);
        top += scale * ROWS + 3;
      }
    }
  }

  private static void values(ReportSheet sheet, int header, List<Well> wells, String name) {
    List<FillResult> results = wells.stream().map(Well::result).toList();
    ReportStyle style = ReportStyle.PLAIN.withFormat(ResultColumns.format(results, name));
    DoubleSummaryStatistics all =
        results.stream()
            .flatMapToDouble(result -> ResultColumns.number(result, name).stream())
            .summaryStatistics();
    for (Well well : wells) {
      OptionalDouble value = ResultColumns.number(well.result, name);
      if (value.isPresent()) {
        double range = all.getMax() - all.getMin();
        double share = range > 0 ? (value.getAsDouble() - all.getMin()) / range : 0;
        sheet.number(
            header + well.row, well.column, value.getAsDouble(), style.withFill(shade(share)));
      } else {
        sheet.text(header + well.row, well.column, "×", ReportStyle.PLAIN);
      }
    }
  }

  /** The colour, as RRGGBB, for a share from 0 to 1. */
  private static String shade(double share) {
    double step = Math.rint(share * SHADES) / SHADES;
    StringBuilder rgb = new StringBuilder();
    for (int i = 0; i < LIGHTEST.length; i++) {
      long level = Math.round(LIGHTEST[i] + step * (DARKEST[i] - LIGHTEST[i]));
      rgb.append(String.format(Locale.ROOT, "%02X", level));
    }
    return rgb.toString();
  }
}
