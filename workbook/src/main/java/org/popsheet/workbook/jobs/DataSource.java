package org.popsheet.workbook.jobs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/**
 * One data file, or one table in memory, to fill a template from.
 *
 * @param name what its workbooks are named after
 * @param files the file that it reads, or none
 */
public record DataSource(String name, List<Path> files, Supplier<DataFile> reader) {
  private static final Pattern DATA_FILE =
      Pattern.compile("(?is).*\\.(csv|tsv|tab|txt|xls[xm]?|ods)");

  /** A file, or the data files directly in a folder but for those in {@code except}. */
  static List<DataSource> at(Path path, List<Path> except, List<Message> notes) {
    if (!Files.isDirectory(path)) {
      return List.of(of(path));
    }
    List<Path> excepted = except.stream().map(DataSource::absolute).toList();
    List<DataSource> sources = new ArrayList<>();
    try {
      for (Path file : InputFiles.list(path)) {
        if (Files.isDirectory(file) || !DATA_FILE.matcher(FileNames.name(file)).matches()) {
          notes.add(FillBatch.TEXTS.get("folder.skipped", FileNames.show(file)));
        } else if (!excepted.contains(absolute(file))) {
          sources.add(of(file));
        }
      }
    } catch (Refusal unreadable) {
      return List.of(refused(path, unreadable));
    }
    return sources.isEmpty()
        ? List.of(refused(path, Refusal.of(FillBatch.TEXTS, "folder.empty", FileNames.show(path))))
        : sources;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static DataSource of(Path file) {
    return new DataSource(FileNames.stem(file), List.of(file), () -> InputFiles.read(file));
  }

  private static DataSource refused(Path folder, Refusal refusal) {
    return new DataSource(
        FileNames.name(folder),
        List.of(),
        () -> {
          throw refusal;
        });
  }
}
