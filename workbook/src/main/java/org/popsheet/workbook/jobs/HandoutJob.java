package org.popsheet.workbook.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.handout.HandoutFolder;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.HandoutPlanner;
import org.popsheet.workbook.classroom.handout.HandoutWriter;
import org.popsheet.workbook.classroom.handout.Roster;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.ResultsCsv;
import org.popsheet.workbook.template.Template;

/**
 * Writes a workbook with a different problem for each student, and the key. Nothing is written if
 * the template is at fault or a file may not be replaced.
 *
 * <p>Half a handout is of no use, so a cancelled job removes what it wrote. Files that were
 * replaced cannot be brought back: once it has begun to write over a handout, it goes on to the
 * end.
 */
public final class HandoutJob implements Job<HandoutReport> {
  private static final Texts TEXTS = Texts.of(HandoutJob.class, "handout");

  private final HandoutRequest request;
  private final HandoutFolder folder;

  public HandoutJob(HandoutRequest request) {
    this.request = request;
    this.folder = new HandoutFolder(request.folder());
  }

  @Override
  public HandoutReport run(JobMonitor monitor) {
    monitor.checkCancelled();
    List<String> roster = Roster.read(request.roster(), monitor::note);
    OutputFiles files =
        new OutputFiles(
            request.replaceExisting(),
            Stream.concat(Stream.of(request.roster()), request.template().files().stream())
                .toList());
    Template template = request.template().load();
    HandoutKey key = plan(template, roster, files, monitor);
    List<Path> targets = folder.files(key);
    boolean cancellable =
        targets.stream().noneMatch(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS));
    monitor.checkCancelled();
    try {
      write(template, key, files, monitor, cancellable);
    } catch (CancellationException cancelled) {
      targets.forEach(file -> delete(file, monitor));
      throw cancelled;
    }
    List<Path> copies =
        key.students().stream().map(student -> student.workbookIn(folder.students())).toList();
    return new HandoutReport(copies, folder.students(), folder.key(), key.seed(), null);
  }

  private HandoutKey plan(
      Template template, List<String> roster, OutputFiles files, JobMonitor monitor) {
    long seed = Objects.requireNonNullElseGet(request.seed(), folder::existingOrNewSeed);
    HandoutPlanner planner = new HandoutPlanner(template, seed);
    planner.checkTemplate(monitor::note);
    OutputFiles.checkFolder(folder.students());
    OutputFiles.checkFolder(folder.key());
    files.check(folder.keyFile());
    files.check(folder.answersFile());
    List<HandoutKey.Student> students = new ArrayList<>();
    for (String name : roster) {
      monitor.checkCancelled();
      HandoutKey.Student student = planner.add(name);
      files.check(student.workbookIn(folder.students()));
      files.check(student.workbookIn(folder.key()));
      students.add(student);
    }
    return new HandoutKey(seed, students);
  }

  private void write(
      Template template,
      HandoutKey key,
      OutputFiles files,
      JobMonitor monitor,
      boolean cancellable) {
    HandoutWriter writer =
        new HandoutWriter(template, key.seed(), request.template().language(), folder, files);
    // A formula that fails usually fails for every student.
    Set<String> reported = new HashSet<>();
    Consumer<Message> reportOnce =
        problem -> {
          if (reported.add(problem.in(Language.EN))) {
            monitor.problem(problem);
          }
        };
    files.write(folder.keyFile(), key::writeTo);
    files.write(
        folder.answersFile(),
        out -> {
          ResultsCsv answers = new ResultsCsv(out, HandoutWriter.ANSWER_COLUMNS);
          int done = 0;
          for (HandoutKey.Student student : key.students()) {
            if (cancellable) {
              monitor.checkCancelled();
            }
            writer.write(student, answers, monitor::note, reportOnce);
            monitor.progress(++done, key.students().size());
          }
        });
  }

  private static void delete(Path file, JobMonitor monitor) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      monitor.problem(TEXTS.get("notRemoved", FileNames.show(file), FailureMessages.cause(e)));
    }
  }
}
