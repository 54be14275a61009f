package org.popsheet.templates.definitions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;
import org.popsheet.templates.layout.Worksheet;

/** Writes every worksheet in every language. The same source always gives the same bytes. */
public final class WorksheetGenerator {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private record Outline(String name, int columns, Consumer<Worksheet> source) {}

  private static final List<Outline> OUTLINES =
      List.of(
          new Outline("life-table", 10, LifeTableWorksheet::write),
          new Outline("seasonal-census", 15, SeasonalCensusWorksheet::write),
          new Outline("exponential-growth", 8, ExponentialGrowthWorksheet::write),
          new Outline("logistic-growth", 8, LogisticGrowthWorksheet::write),
          new Outline("growth-fit", 8, GrowthFitWorksheet::write),
          new Outline("harvest", 8, HarvestWorksheet::write),
          new Outline("allee-effect", 8, AlleeEffectWorksheet::write),
          new Outline("cohort-experiment", 8, CohortExperimentWorksheet::write),
          new Outline("matrix-projection", 10, MatrixProjectionWorksheet::write),
          new Outline("stock-assessment", 8, StockAssessmentWorksheet::write),
          new Outline("extinction-risk", 8, ExtinctionRiskWorksheet::write));

  private WorksheetGenerator() {}

  /** The argument is the folder that {@link Worksheets} reads its resources from. */
  public static void main(String[] arguments) throws IOException {
    for (Language language : Language.values()) {
      Path folder = Files.createDirectories(Path.of(arguments[0], language.code()));
      for (Outline outline : OUTLINES) {
        Files.write(folder.resolve(outline.name() + ".xlsx"), bytes(outline, language));
      }
    }
  }

  private static byte[] bytes(Outline outline, Language language) throws IOException {
    Texts texts = Texts.of(WorksheetGenerator.class, outline.name());
    Worksheet sheet = new Worksheet(outline.name(), texts, language, outline.columns());
    outline.source().accept(sheet);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = sheet.finish()) {
      var properties = book.getProperties().getCoreProperties();
      properties.setCreator("PopSheet");
      properties.setTitle(Worksheets.title(outline.name(), language));
      properties.setCreated(Optional.empty());
      book.write(bytes);
    }
    return undated(bytes.toByteArray());
  }

  private static byte[] undated(byte[] zip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(ENTRY_TIME);
        out.putNextEntry(copy);
        in.transferTo(out);
      }
    }
    return bytes.toByteArray();
  }
}
