package org.popsheet.benchmarks.peers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jxls.transform.poi.JxlsPoiTemplateFillerBuilder;

/** Fills and recalculates with JXLS. Its arguments are the template, the data and a folder. */
public final class JxlsLoop {
  private JxlsLoop() {}

  public static void main(String[] arguments) throws IOException {
    byte[] template = Files.readAllBytes(Path.of(arguments[0]));
    for (var site : SiteCsvReader.read(Path.of(arguments[1])).entrySet()) {
      byte[] filled =
          JxlsPoiTemplateFillerBuilder.newInstance()
              .withExceptionThrower()
              .withTemplate(new ByteArrayInputStream(template))
              .withRecalculateFormulasBeforeSaving(true)
              .buildAndFill(new HashMap<>(Map.of("rows", site.getValue())));
      Files.write(Path.of(arguments[2], site.getKey() + ".xlsx"), filled);
    }
  }
}
