package org.popsheet.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Makes up life tables as input for the benchmarks, and checks that two programs saved the same
 * results for them.
 */
final class SampleLifeTables {
  private static final List<String> RESULTS = List.of("out_R0", "out_G", "out_r_euler");

  /** Relative. Allows for rounding, and for where each program stops its search for r. */
  static final double TOLERANCE = 1e-9;

  /** How many saved workbooks of a batch are opened again. */
  private static final int WORKBOOKS_CHECKED = 20;

  private SampleLifeTables() {}

  /** The columns age, survivors and fecundity of one site, which are the same in every run. */
  static double[][] of(int site, int ages) {
    Random random = new Random(site);
    double[][] columns = new double[3][ages];
    double alive = 1e6;
    for (int age = 0; age < ages; age++) {
      columns[0][age] = age;
      columns[1][age] = Math.rint(alive);
      columns[2][age] = age < 2 ? 0 : random.nextInt(5, 60) / 100.0;
      alive *= Math.exp(-random.nextDouble(8.0 / ages));
    }
    return columns;
  }

  static String fileName(int site) {
    return "site" + site + ".xlsx";
  }

  static Path write(Path csv, int sites, int ages) throws IOException {
    try (Writer out = Files.newBufferedWriter(csv)) {
      out.write("site,age,survivors,fecundity\n");
      for (int site = 0; site < sites; site++) {
        double[][] table = of(site, ages);
        for (int age = 0; age < ages; age++) {
          out.write("site" + site + "," + age + "," + (long) table[1][age] + "," + table[2][age]);
          out.write('\n');
        }
      }
    }
    return csv;
  }

  /** Fails unless the peer's folder has all its workbooks, with the same results as ours. */
  static void checkSame(Path ours, Path theirs, int sites) throws IOException {
    checkCount(theirs, sites);
    for (int site = 0; site < sites; site += Math.max(1, sites / WORKBOOKS_CHECKED)) {
      double[] got = results(ours.resolve(fileName(site)));
      double[] wanted = results(theirs.resolve(fileName(site)));
      for (int i = 0; i < got.length; i++) {
        BenchmarkContext.checkEqual(
            RESULTS.get(i) + " of " + fileName(site), got[i], wanted[i], TOLERANCE);
      }
    }
  }

  static void checkCount(Path folder, int sites) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      BenchmarkContext.checkEqual(
          "The number of files in " + folder, (double) files.count(), sites, 0);
    }
  }

  private static double[] results(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        Workbook book = new XSSFWorkbook(in)) {
      return RESULTS.stream()
          .map(name -> new CellReference(book.getName(name).getRefersToFormula()))
          .map(at -> book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol()))
          .mapToDouble(cell -> cell.getNumericCellValue())
          .toArray();
    }
  }
}
