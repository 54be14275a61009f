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

  private record Definition(String name, int columns, Consumer<Worksheet> writer) {}

  private static final List<Definition> DEFINITIONS =
      List.of(
          new Definition("life-table", 10, LifeTableWorksheet::write),
          new Definition("seasonal-census", 15, SeasonalCensusWorksheet::write),
          new Definition("exponential-growth", 8, ExponentialGrowthWorksheet::write),
          new Definition("logistic-growth", 8, LogisticGrowthWorksheet::write),
          new Definition("growth-fit", 9, GrowthFitWorksheet::write),
          new Definition("harvest", 8, HarvestWorksheet::write),
          new Definition("allee-effect", 8, AlleeEffectWorksheet::write),
          new Definition("cohort-experiment", 8, CohortExperimentWorksheet::write),
          new Definition("matrix-projection", 11, MatrixProjectionWorksheet::write),
          new Definition("stock-assessment", 8, StockAssessmentWorksheet::write),
          new Definition("extinction-risk", 8, ExtinctionRiskWorksheet::write),
          new Definition("discrete-growth", 8, DiscreteGrowthWorksheet::write),
          new Definition("mark-recapture", 8, MarkRecaptureWorksheet::write),
          new Definition("stochastic-growth", 8, StochasticGrowthWorksheet::write),
          new Definition("metapopulation", 10, MetapopulationWorksheet::write),
          new Definition("competition", 8, CompetitionWorksheet::write),
          new Definition("predator-prey", 8, PredatorPreyWorksheet::write));

  private WorksheetGenerator() {}

  /** The argument is the folder that {@link Worksheets} reads its resources from. */
  public static void main(String[] arguments) throws IOException {
    for (Language language : Language.values()) {
      Path folder = Files.createDirectories(Path.of(arguments[0], language.code()));
      for (Definition definition : DEFINITIONS) {
        Files.write(folder.resolve(definition.name() + ".xlsx"), bytes(definition, language, true));
        Files.write(
            folder.resolve(definition.name() + ".compact.xlsx"),
            bytes(definition, language, false));
      }
    }
  }

  private static byte[] bytes(Definition definition, Language language, boolean readyMade)
      throws IOException {
    Texts texts = Texts.of(WorksheetGenerator.class, definition.name());

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book =
        Worksheet.build(
            definition.name(),
            texts,
            language,
            definition.columns(),
            readyMade,
            definition.writer())) {
      var properties = book.getProperties().getCoreProperties();
      properties.setCreator("PopSheet");
      properties.setTitle(Worksheets.title(definition.name(), language));
      properties.setCreated(Optional.empty());
      book.write(bytes);
    }
    return withFixedEntryTimes(bytes.toByteArray());
  }

  private static byte[] withFixedEntryTimes(byte[] zip) throws IOException {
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
