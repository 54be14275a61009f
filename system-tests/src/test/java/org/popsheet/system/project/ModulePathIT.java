package org.popsheet.system.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's own jars work as modules, and the commands work without poi-ooxml. */
class ModulePathIT {
  private static final String MAIN = "org.popsheet.poi.internal.cli.Main";

  /** The jars that a project gets by depending on poi-tool. */
  private static final Predicate<String> LIBRARY =
      Pattern.compile(
              "(engine|templates|workbook|poi-tool|poi|poi-ooxml|poi-ooxml-lite|xmlbeans|commons-\\w+"
                  + "|SparseBitSet|log4j-api|fastcsv|picocli|jspecify)-[\\d.]+(-SNAPSHOT)?\\.jar")
          .asMatchPredicate();

  private static final Predicate<String> OOXML =
      Pattern.compile("poi-ooxml|xmlbeans").asPredicate();

  private static final String DESCRIPTOR =
      "module demo { requires org.popsheet.poi; requires org.apache.poi.ooxml; }";

  private static final String PROGRAM =
      """
      package demo;

      import java.nio.file.Path;
      import java.util.List;
      import java.util.Locale;
      import org.apache.poi.xssf.usermodel.XSSFWorkbook;
      import org.popsheet.catalog.Value;
      import org.popsheet.poi.Fill;
      import org.popsheet.poi.PopSheetFunctions;

      public class Demo {
        public static void main(String[] arguments) {
          var rows = List.of(
              List.of("age", "survivors", "fecundity"),
              List.of(0, 100, 0), List.of(1, 50, 2), List.of(2, 25, 3), List.of(3, 0, 0));
          var fill = Fill.worksheet("life-table").locale(Locale.ENGLISH).input("voles", rows);
          var outcome = fill.saveTo(Path.of("voles.xlsx")).get(0);
          System.out.println(outcome.problems());
          System.out.println(new Value.Num(1.75).equals(outcome.results().get("R0")));

          var book = new XSSFWorkbook();
          PopSheetFunctions.register(book);
          var cell = book.createSheet().createRow(0).createCell(0);
          cell.setCellFormula("MSY(0.4,1000)");
          var evaluator = book.getCreationHelper().createFormulaEvaluator();
          System.out.println(evaluator.evaluate(cell).getNumberValue());

          try {
            Fill.worksheet("nonesuch").locale(Locale.ENGLISH).saveTo(Path.of("none.xlsx"));
          } catch (IllegalArgumentException refused) {
            System.out.println(refused.getMessage());
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aModularProgramFillsAWorksheetAndCallsAFunction() throws Exception {
    String modules = jars(LIBRARY);
    Path classes = folder.resolve("classes");
    String descriptor =
        Files.writeString(folder.resolve("module-info.java"), DESCRIPTOR).toString();
    String program = Files.writeString(folder.resolve("Demo.java"), PROGRAM).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-p",
                    modules,
                    "-d",
                    classes.toString(),
                    descriptor,
                    program))
        .isZero();

    List<String> lines =
        java(List.of("-p", classes + File.pathSeparator + modules, "-m", "demo/demo.Demo"))
            .lines()
            .toList();
    assertThat(lines.get(0)).as("problems").isEqualTo("[]");
    assertThat(lines.get(1)).as("R0 is 0.5 * 2 + 0.25 * 3").isEqualTo("true");
    assertThat(Double.parseDouble(lines.get(2))).as("rK/4").isCloseTo(100, within(1e-12));
    assertThat(lines.get(3)).as("a text from the workbook module").contains("nonesuch");
    assertThat(folder.resolve("voles.xlsx")).isNotEmptyFile();
  }

  @Test
  void theCommandLineRunsAsAModule() throws Exception {
    List<String> launch = List.of("-p", jars(LIBRARY), "-m", "org.popsheet.poi/" + MAIN);
    assertThat(java(launch, "inspect", "life-table")).contains("R0");
  }

  @Test
  void theJobsNeedNeitherPoiOoxmlNorXmlBeans() throws Exception {
    List<String> launch = List.of("-cp", jars(LIBRARY.and(OOXML.negate())), MAIN);
    java(launch, "fill", "life-table", "--formulas", "addin", "-o", "addin.xlsx");
    java(launch, "convert", "addin.xlsx", "-o", "portable.xlsx");
    assertThat(java(launch, "inspect", "portable.xlsx")).contains("R0");

    Files.writeString(folder.resolve("class.csv"), "name\nAna\nBruno\n");
    java(launch, "handout", "life-table", "class.csv", "--seed", "1", "-o", "week");
    assertThat(java(launch, "grade", "week/key", "week/students", "-o", "marked", "--lang", "en"))
        .contains("Ana: 0 out of", "Bruno: 0 out of");
    assertThat(folder.resolve("marked/class-summary.xlsx")).isNotEmptyFile();
  }

  /** A path of some of the jars that this test runs with, chosen by file name. */
  private static String jars(Predicate<String> wanted) {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> wanted.test(new File(entry).getName()))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(path).as("the built jars; run this test with mvn verify").contains("poi-tool-");
    return path;
  }

  /** Runs a JVM, which must succeed, and returns what it printed. */
  private String java(List<String> launch, String... arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.add("-XX:TieredStopAtLevel=1");
    // Without a provider, POI's Log4j prints a warning.
    line.add("-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider");
    line.addAll(launch);
    line.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(line).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
