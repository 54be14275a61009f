package org.popsheet.templates.definitions;

import org.popsheet.templates.layout.Worksheet;

/**
 * Dates among the times of {@code growth-fit}. A formula sees a date as its number of days since
 * 1900, so only the size of the times can show that they are dates.
 */
final class GrowthFitDates {
  /** The dates from 1927 to 2119. */
  private static final int FIRST_DATE = 10_000;

  private static final int LAST_DATE = 80_000;
  private static final int FIRST_YEAR = 1500;
  private static final int LAST_YEAR = 2200;

  /** Hours, weeks, months and years, in two letters. Seconds and minutes can well be so many. */
  private static final String LONG_UNITS = ";h;ho;hr;we;wk;mo;mê;me;ye;yr;y;an;a;";

  private GrowthFitDates() {}

  /** The checks, and {@code [dated]}: whether all the times look like dates. */
  static void write(Worksheet sheet) {
    sheet.value("dates", timesBetween(FIRST_DATE, LAST_DATE));
    sheet.value("years", timesBetween(FIRST_YEAR, LAST_YEAR));
    sheet.value("dated", "AND([dates]>0,[dates]=COUNT(in_time))");
    sheet.check(
        "time.unit",
        "AND([dated],OR(LOWER(LEFT(TRIM(in_unit),3))=\"sem\",ISNUMBER(FIND(\";\"&LOWER(LEFT(TRIM(in_unit),2))&\";\",\"%s\")))) -> @dates.unit{in_unit}"
            .formatted(LONG_UNITS));
    // A lone year is told from a first reading at 1800 s by lying far from all the rest.
    sheet.check(
        "time.mixed",
        "AND([dates]>0,[years]>0,[dates]+[years]=COUNT(in_time)) -> "
            + "OR([years]>1,2*SMALL(in_time,2)>[first]+[last]) -> @dates.mixed{SMALL(in_time,[years]+1)}");
  }

  private static String timesBetween(int least, int most) {
    return "COUNTIF(in_time,\">=%d\")-COUNTIF(in_time,\">%d\")".formatted(least, most);
  }
}
