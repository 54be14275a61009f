package org.popsheet.workbook.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.template.Template;

/**
 * A built-in worksheet or a user's file.
 *
 * @param name without folder or extension
 * @param shown as the user gave it
 * @param files the user's file, or none
 */
public record TemplateSource(String name, String shown, List<Path> files, Language language) {
  private static final Texts TEXTS = Texts.of(TemplateSource.class, "jobs");

  /** The built-in worksheet of this name, or else the file at this path. */
  public static TemplateSource named(String nameOrPath, Language language) {
    if (!Worksheets.names().contains(nameOrPath)) {
      Path file = FileNames.path(nameOrPath);
      if (Files.isRegularFile(file) || nameOrPath.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
        return file(file, language);
      }
    }
    return builtIn(nameOrPath, language);
  }

  public static TemplateSource builtIn(String name, Language language) {
    if (!Worksheets.names().contains(name)) {
      throw new InvalidRequestException(
          TEXTS.get("template.unknown", name, String.join(", ", Worksheets.names())));
    }
    return new TemplateSource(name, name, List.of(), language);
  }

  public static TemplateSource file(Path file, Language language) {
    return new TemplateSource(FileNames.stem(file), FileNames.show(file), List.of(file), language);
  }

  public byte[] bytes() {
    return files.isEmpty() ? Worksheets.bytes(name, language) : InputFiles.bytes(files.get(0));
  }

  public Template load() {
    return files.isEmpty()
        ? Template.load(Worksheets.compactBytes(name, language), this::bytes, shown)
        : Template.load(bytes(), shown);
  }
}
