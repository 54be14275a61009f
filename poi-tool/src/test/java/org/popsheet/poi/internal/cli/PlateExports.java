package org.popsheet.poi.internal.cli;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Made-up readings in the layouts of two plate readers. Each well follows a logistic curve exactly.
 */
final class PlateExports {
  static final double CAPACITY = 0.9;

  /** The second table of an export is this many times the first. */
  static final int FLUORESCENCE = 2000;

  private static final int READINGS = 14;
  private static final int HOURS_APART = 2;

  private PlateExports() {}

  static String well(int index) {
    return Character.toString('A' + index / 12) + (index % 12 + 1);
  }

  /** For an hour. */
  static double rate(int well) {
    return 0.4 + well / 400.0;
  }

  private static String reading(int well, int cycle, int scale) {
    double hours = HOURS_APART * cycle;
    return Double.toString(
        scale * CAPACITY / (1 + (CAPACITY / 0.01 - 1) * Math.exp(-rate(well) * hours)));
  }

  private static String cells(int count, String separator, IntFunction<String> cell) {
    return IntStream.range(0, count)
        .mapToObj(cell)
        .collect(Collectors.joining(separator, separator, "\r\n"));
  }

  /** BioTek Gen5's text, of a run that was stopped early. Nothing grows in the last well. */
  static String gen5(int wells) {
    StringBuilder text =
        new StringBuilder(
            """

            Software Version\t3.11.19

            Date\t3/25/2024
            Time\t9:15:00 AM
            Reader Type:\tSynergy H1

            Procedure Details

            Read\tAbsorbance Endpoint
            \tWavelengths:  600

            Layout
            """);
    text.append(cells(12, "\t", c -> "" + (c + 1)))
        .append("A")
        .append(cells(12, "\t", c -> "SPL" + c));
    for (int scale : new int[] {1, FLUORESCENCE}) {
      String name = scale == 1 ? "600" : "GFP:485,528";
      text.append("\r\n" + name + "\r\n\r\nTime\tT° " + name)
          .append(cells(wells, "\t", PlateExports::well));
      IntStream.range(0, READINGS)
          .forEach(
              cycle ->
                  text.append(HOURS_APART * cycle + ":00:00\t37.0")
                      .append(
                          cells(
                              wells,
                              "\t",
                              well -> well == wells - 1 ? "0.04" : reading(well, cycle, scale))));
      text.append("0:00:00\r\n0:00:00\r\n");
    }
    text.append("\r\nResults\r\n").append(cells(12, "\t", c -> "" + (c + 1)));
    return text.append("A").append(cells(12, "\t", c -> "1.5")).toString();
  }

  /** Tecan i-control's CSV for two wells, with the cycles along the rows or down the columns. */
  static String tecan(boolean wellsInRows) {
    StringBuilder text =
        new StringBuilder("Application: Tecan i-control\r\nDate:,25.03.2024\r\nTime:,09:14:22\r\n");
    List<String> headings = List.of("Cycle Nr.", "Time [s]", "Temp. [°C]", well(0), well(1));
    for (int scale : new int[] {1, FLUORESCENCE}) {
      text.append(
              "\r\nMode,,,,Absorbance\r\nWavelength,,,,600,nm\r\nBandwidth,,,,9,nm\r\nNumber of Flashes,,,,25\r\n")
          .append(
              "Start Time:,25.03.2024 09:14:22\r\n\r\n" + (scale == 1 ? "OD600" : "GFP") + "\r\n");
      List<List<String>> cycles =
          IntStream.range(0, READINGS)
              .mapToObj(
                  cycle ->
                      List.of(
                          "" + (cycle + 1),
                          "" + 3600 * HOURS_APART * cycle,
                          "37.1",
                          reading(0, cycle, scale),
                          reading(1, cycle, scale)))
              .toList();
      if (wellsInRows) {
        IntStream.range(0, headings.size())
            .forEach(
                i ->
                    text.append(headings.get(i))
                        .append(cells(READINGS, ",", cycle -> cycles.get(cycle).get(i))));
      } else {
        Stream.concat(Stream.of(headings), cycles.stream())
            .forEach(row -> text.append(String.join(",", row)).append("\r\n"));
      }
      text.append("\r\nEnd Time:,26.03.2024 11:14:30\r\n");
    }
    return text.toString();
  }
}
