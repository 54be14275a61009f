package org.popsheet.system.worksheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;

/** A worksheet handed out to a small class, and its files as the batch tool reads them. */
record ClassCopies(Path folder) {
  static final List<String> STUDENTS = List.of("Ana", "Bia", "Caio");

  static ClassCopies of(String worksheet, Language language, Path folder) throws IOException {
    Path roster =
        Files.writeString(folder.resolve("roster.csv"), "name\n" + String.join("\n", STUDENTS));
    new HandoutJob(
            HandoutRequest.builder(TemplateSource.builtIn(worksheet, language), roster, folder)
                .seed(1L)
                .build())
        .run(JobMonitor.NONE);
    return new ClassCopies(folder);
  }

  Workbook copyOf(String student) throws IOException {
    return read(folder.resolve("students/" + student + ".xlsx"));
  }

  Workbook keyOf(String student) throws IOException {
    return read(folder.resolve("key/" + student + ".xlsx"));
  }

  static Workbook read(Path file) throws IOException {
    return WorkbookReader.read(Files.readAllBytes(file), file.getFileName().toString());
  }

  /** The cells of the defined names that have a prefix. */
  static List<SheetArea> cells(Workbook book, String prefix) {
    List<SheetArea> cells = new ArrayList<>();
    book.names().stream()
        .filter(name -> name.name().startsWith(prefix))
        .flatMap(name -> book.block(name).stream())
        .forEach(block -> block.cells().forEach(cells::add));
    return cells;
  }

  /** A recalculated copy with one number in all the cells of the names that have a prefix. */
  static Workbook filledWith(Workbook original, String prefix, double number) {
    Workbook book = original.copy();
    book.forgetValues();
    cells(book, prefix).forEach(at -> book.set(at, book.cell(at).holding(new NumberEval(number))));
    new WorkbookEvaluator(book, 0).computeAll();
    return book;
  }
}
