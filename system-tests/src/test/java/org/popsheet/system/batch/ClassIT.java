package org.popsheet.system.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.sheet.XCellRangeAddressable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** A whole class works the life table in a Calc without the add-in, and is marked. */
class ClassIT {
  private static final Path KEPT = Path.of("src/test/resources/org/popsheet/system/batch/format-1");

  @TempDir Path folder;

  private Document sheetOf(String student) {
    return Calc.withoutAddIn().open(folder.resolve("week/students/" + student + ".xlsx"));
  }

  private Path in(String file) {
    return folder.resolve("in").resolve(file);
  }

  private static double[] column(Document sheet, String name) {
    Value.Grid cells = (Value.Grid) sheet.get(name);
    return IntStream.range(0, cells.rows())
        .mapToDouble(row -> ((Value.Num) cells.get(row, 0)).value())
        .toArray();
  }

  /** Works the sheet as a textbook does, with a slip of {@code slip} in the sum of l·b. */
  private static void work(Document sheet, double slip) {
    double[] s = column(sheet, "in_survivors");
    double[] b = column(sheet, "in_fecundity");
    int n = s.length;
    double[] lb = IntStream.range(0, n).mapToDouble(x -> s[x] / s[0] * b[x]).toArray();
    double[] lbx = IntStream.range(0, n).mapToDouble(x -> x * lb[x]).toArray();
    sheet.set("ask_l", Arrays.stream(s).map(alive -> alive / s[0]).toArray());
    sheet.set(
        "ask_survival",
        IntStream.range(0, n).mapToDouble(x -> x + 1 < n ? s[x + 1] / s[x] : 0).toArray());
    sheet.set("ask_lb", lb);
    sheet.set("ask_lbx", lbx);
    sheet.set("ask_sum_lb", Arrays.stream(lb).sum() + slip);
    sheet.formula("ask_sum_lbx", "SUM(ask_lbx)");
    sheet.formula("ask_R0", "ask_sum_lb");
    sheet.formula("ask_G", "ask_sum_lbx/ask_R0");
    sheet.formula("ask_r_approx", "LN(ask_R0)/ask_G");
    sheet.set("ask_lambda", Math.exp(sheet.number("out_r_euler")));
    sheet.formula("ask_doubling_time", "LN(2)/LN(ask_lambda)");
  }

  /** Each student's status and score. */
  private static Map<String, String> marks(JarRunner grade) {
    return grade
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toMap(row -> row[0], row -> row[2] + " " + row[3]));
  }

  @Test
  void eachStudentGetsTheirScore() throws Exception {
    Path roster =
        Files.writeString(
            folder.resolve("roster.csv"),
            "name\nRight\nSlip\nTyped\nInserted\nWrong\nEmpty\nOnes\nAltered\nTwice\nLocked\nAbsent\n");
    JarRunner.succeed("handout", "life-table", roster, "-o", folder.resolve("week"), "--seed", 11);
    Files.createDirectory(folder.resolve("in"));
    hand("Right", "homework final.xlsx", sheet -> {});
    hand("Slip", "slip.ods", sheet -> work(sheet, 0.5));
    hand(
        "Typed",
        "typed.xlsx",
        sheet -> {
          sheet.set("ask_G", String.format(Locale.GERMANY, "%.1f", sheet.number("ask_G")));
          sheet.set(
              "ask_r_approx",
              String.format(
                  Locale.ROOT,
                  "%.1f%%",
                  100
                      * Math.log(sheet.number("ask_R0"))
                      * sheet.number("ask_R0")
                      / sheet.number("ask_sum_lbx")));
        });
    hand(
        "Inserted",
        "inserted.ods",
        sheet -> {
          int top =
              Uno.as(XCellRangeAddressable.class, sheet.range("ask_l")).getRangeAddress().StartRow;
          sheet.insertRows("A" + (top + 3), 2);
          sheet.insertRows("A3", 4);
        });
    hand(
        "Wrong",
        "wrong.xlsx",
        sheet -> {
          sheet.set("ask_doubling_time", 100);
          sheet.set("ask_survival", new double[] {2, 3});
        });
    hand("Altered", "altered.xlsx", sheet -> sheet.set("in_fecundity", 9));
    hand("Twice", "twice.xlsx", sheet -> sheet.save(in("twice again.ods")));
    try (Document empty = sheetOf("Empty");
        Document ones = sheetOf("Ones");
        Document locked = sheetOf("Locked")) {
      empty.save(in("empty.xlsx"));
      ones.names().stream()
          .filter(name -> name.startsWith("ask_"))
          .forEach(
              name ->
                  ones.set(
                      name,
                      Collections.nCopies(CellValues.grid(ones.get(name)).rows(), 77).toArray()));
      ones.save(in("ones.xlsx"));
      locked.save(in("Locked.xlsx"), "secret");
      locked.save(in("locked too.ods"), "secret");
    }

    JarRunner grade =
        JarRunner.run(
            "grade",
            folder.resolve("week/key"),
            folder.resolve("in"),
            "--results",
            "-",
            "-o",
            folder.resolve("marked"));

    assertThat(marks(grade))
        .contains(
            Map.entry("Right", "marked 11"),
            Map.entry("Slip", "marked 10"),
            Map.entry("Typed", "marked 11"),
            Map.entry("Inserted", "marked 11"),
            Map.entry("Wrong", "marked 9.6"),
            Map.entry("Empty", "marked 0"),
            Map.entry("Ones", "marked 0"),
            Map.entry("Twice", "duplicate 11"),
            Map.entry("Altered", "marked 11"),
            Map.entry("Locked", "unreadable "),
            Map.entry("Absent", "missing "));
    assertThat(grade.status()).isEqualTo(1);
    assertThat(grade.err())
        .contains(
            "Locked.xlsx: it is protected by a password",
            "locked too.ods",
            "(Altered): the input \"Fecundity b(x)\"")
        .doesNotContain("(Inserted)");
    try (Document marked = Calc.withoutAddIn().open(folder.resolve("marked/Slip.xlsx"))) {
      assertThat(marked.shown("Marks!A1")).isEqualTo("Slip: 10 out of 11");
      assertThat(marked.number("ask_R0"))
          .isCloseTo(Arrays.stream(column(marked, "ask_lb")).sum() + 0.5, within(1e-9));
    }
  }

  private void hand(String student, String file, Consumer<Document> change) {
    try (Document sheet = sheetOf(student)) {
      work(sheet, 0);
      change.accept(sheet);
      sheet.save(in(file));
    }
  }

  /** The key and the submissions are kept as the first release wrote them. Never make them anew. */
  @Test
  void aKeyOfFormatOneStillMarks() throws Exception {
    JarRunner grade =
        JarRunner.succeed(
            "grade", KEPT.resolve("key"), KEPT.resolve("handed-in"), "--results", "-");
    assertThat(marks(grade))
        .containsOnly(Map.entry("Right", "marked 11"), Map.entry("Slip", "marked 10"));
  }
}
