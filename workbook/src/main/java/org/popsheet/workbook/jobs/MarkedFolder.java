package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.ClassResults;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.grade.gradebook.Gradebook;
import org.popsheet.workbook.classroom.handout.UploadZip;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;

/**
 * Writes what a {@link GradeJob} hands back: the marked workbooks, their zip for uploading, the
 * class summary and the gradebook. A file that cannot be written is reported, and the rest go on.
 */
final class MarkedFolder {
  private final Path folder;
  private final @Nullable Gradebook gradebook;
  private final Language language;
  private final OutputFiles files;
  private final Path summaryFile;
  private final Path gradebookFile;
  private final @Nullable Path zipFile;

  /** Refuses a folder that cannot take the class's files, before anything is marked. */
  MarkedFolder(
      Path folder,
      @Nullable Gradebook gradebook,
      boolean zips,
      Language language,
      OutputFiles files) {
    this.folder = folder;
    this.gradebook = gradebook;
    this.language = language;
    this.files = files;
    summaryFile = ClassResults.summaryIn(folder, language);
    gradebookFile = folder.resolve("gradebook.csv");
    zipFile = zips ? folder.resolve("feedback.zip") : null;
    OutputFiles.checkFolder(folder);
    Stream.of(summaryFile, gradebook == null ? null : gradebookFile, zipFile)
        .flatMap(Stream::ofNullable)
        .forEach(files::check);
  }

  GradeReport write(ClassResults results, MonitoredPhases phases) {
    JobMonitor monitor = phases.monitor();
    Map<String, Path> uploads = new LinkedHashMap<>();
    phases.run(
        ClassResults.phase(),
        results.copies(folder, language),
        copy -> {
          if (save(copy.file(), copy.content(), monitor) != null) {
            uploads.put(copy.uploadName(), copy.file());
          }
        });
    monitor.checkCancelled();
    Path summary = save(summaryFile, results.summary(language), monitor);
    Path filled = null;
    if (gradebook != null) {
      List<Gradebook.Line> lines =
          results.students().stream().map(StudentResult::gradebookLine).toList();
      filled =
          save(
              gradebookFile,
              gradebook.filled(lines, language, monitor::note, monitor::problem),
              monitor);
    }
    Path zip = zipFile == null ? null : save(zipFile, new UploadZip(uploads), monitor);
    return new GradeReport(results.students(), summary, filled, zip);
  }

  /** The file, if it could be written. */
  private @Nullable Path save(Path file, OutputFiles.Content content, JobMonitor monitor) {
    List<Message> problems =
        FailureMessages.attempt(
            FileNames.show(file),
            () -> {
              files.write(file, content);
              return List.of();
            },
            found -> found);
    problems.forEach(monitor::problem);
    return problems.isEmpty() ? file : null;
  }
}
