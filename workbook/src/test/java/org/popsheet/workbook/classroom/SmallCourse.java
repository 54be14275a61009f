package org.popsheet.workbook.classroom;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutReport;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.MessageCollector;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.TemplateBuilder;

/**
 * A teacher's folder and their own sheet. N is drawn in A1; A2 to A4 ask for 2N, 3N and 5N, and A5
 * is a box for words.
 */
final class SmallCourse {
  /** Formulas that earn all three points. */
  static final String[] RIGHT = {"2*A1", "3*A1", "5*A1"};

  private final Path folder;
  private final TemplateSource template;
  private final MessageCollector messages = new MessageCollector();

  SmallCourse(Path folder) throws IOException {
    this.folder = folder;
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 100, "=2*A1", "=3*A1", "=5*A1")
            .down("B1", "Start", "Twice as many", "Three times", "Five times", "Why?")
            .down("Draws!A1", "=RANDBETWEEN(100,100000)")
            .name("in_N", "$A$1")
            .name("ask_two", "$A$2")
            .name("ask_three", "$A$3")
            .name("ask_five", "$A$4")
            .name("reply_1", "$A$5")
            .name("question_1", "$B$5")
            .name("draw_N", "Draws!$A$1");
    template =
        TemplateSource.file(Files.write(folder.resolve("work.xlsx"), draft.bytes()), Language.EN);
  }

  /** A copy of one of the class lists in the test resources. */
  Path sampleRoster(String name) throws IOException {
    try (InputStream in = SmallCourse.class.getResourceAsStream("rosters/" + name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  Path roster(String text) throws IOException {
    return Files.writeString(folder.resolve("roster.csv"), text);
  }

  HandoutReport handOut(Path roster) {
    return new HandoutJob(
            HandoutRequest.builder(template, roster, folder.resolve("week"))
                .seed(1L)
                .replaceExisting(true)
                .build())
        .run(messages);
  }

  /** Marks a download, and writes into {@link #marked}. */
  List<StudentResult> grade(Path download, UnaryOperator<GradeRequest.Builder> options) {
    GradeRequest.Builder request =
        GradeRequest.builder(folder.resolve("week/key"), List.of(download), Language.EN)
            .markedFolder(folder.resolve("marked"));
    return new GradeJob(options.apply(request).build()).run(messages).students();
  }

  Path marked(String file) {
    return folder.resolve("marked").resolve(file);
  }

  /** Every problem and note so far. */
  String said() {
    return Stream.concat(messages.problems().stream(), messages.notes().stream())
        .map(message -> message.in(Language.EN))
        .collect(Collectors.joining("\n"));
  }

  /** A sheet with formulas from A2 down. One that starts with ' is a text. */
  static byte[] answered(byte[] sheet, String... formulas) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(sheet))) {
      for (int i = 0; i < formulas.length; i++) {
        XSSFCell cell = book.getSheetAt(0).getRow(i + 1).createCell(0);
        if (formulas[i].startsWith("'")) {
          cell.setCellValue(formulas[i].substring(1));
        } else {
          cell.setCellFormula(formulas[i]);
        }
      }
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    }
  }

  Path download(Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve("download.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  static Map<String, byte[]> unzipped(Path file) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }
}
