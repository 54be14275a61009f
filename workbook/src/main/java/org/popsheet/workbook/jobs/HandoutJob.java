package org.popsheet.workbook.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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
import org.popsheet.workbook.classroom.handout.WorksheetIdentity;
import org.popsheet.workbook.classroom.handout.roster.Platform;
import org.popsheet.workbook.classroom.handout.roster.Roster;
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
    Roster roster = Roster.read(request.roster(), monitor::note);
    OutputFiles files =
        new OutputFiles(
            request.replaceExisting(),
            Stream.concat(Stream.of(request.roster()), request.template().files().stream())
                .toList());
    Template template = request.template().load();
    HandoutPlanner.Plan plan = plan(template, roster, files, monitor);
    HandoutKey key = plan.key();
    Path zip = roster.platform() == Platform.NONE ? null : folder.studentsZip();
    List<Path> targets = Stream.concat(folder.files(key).stream(), Stream.ofNullable(zip)).toList();
    targets.forEach(files::check);
    boolean cancellable =
        targets.stream().noneMatch(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS));
    monitor.checkCancelled();
    HandoutWriter writer =
        new HandoutWriter(template, plan, request.template().language(), folder, files);
    try {
      write(writer, key, files, new MonitoredPhases(monitor, cancellable));
    } catch (CancellationException cancelled) {
      targets.forEach(file -> delete(file, monitor));
      throw cancelled;
    }
    if (zip != null) {
      writer.writeZip(roster.platform(), request.template().name(), monitor::note);
    } else if (Files.exists(folder.studentsZip())) {
      monitor.note(TEXTS.get("oldZip", FileNames.show(folder.studentsZip())));
    }
    List<Path> copies =
        key.enrolled().stream().map(student -> student.workbookIn(folder.students())).toList();
    return new HandoutReport(copies, folder.students(), folder.key(), key.seed(), zip);
  }

  private HandoutPlanner.Plan plan(
      Template template, Roster roster, OutputFiles files, JobMonitor monitor) {
    long seed = Objects.requireNonNullElseGet(request.seed(), folder::existingOrNewSeed);
    TemplateSource source = request.template();
    WorksheetIdentity worksheet =
        source.files().isEmpty()
            ? WorksheetIdentity.builtIn(source.name(), source.language())
            : WorksheetIdentity.ofFile(source.bytes(), source.language());
    HandoutPlanner planner = new HandoutPlanner(template, worksheet, seed, folder, monitor::note);
    planner.checkTemplate();
    OutputFiles.checkFolder(folder.students());
    OutputFiles.checkFolder(folder.key());
    files.check(folder.keyFile());
    return planner.plan(roster.people(), new MonitoredPhases(monitor, true));
  }

  private void write(
      HandoutWriter writer, HandoutKey key, OutputFiles files, MonitoredPhases phases) {
    JobMonitor monitor = phases.monitor();
    // A formula that fails usually fails for every student.
    Set<String> reported = new HashSet<>();
    Consumer<Message> reportOnce =
        problem -> {
          if (reported.add(problem.in(Language.EN))) {
            monitor.problem(problem);
          }
        };
    files.write(
        folder.answersFile(),
        out -> {
          ResultsCsv answers = new ResultsCsv(out, HandoutWriter.ANSWER_COLUMNS);
          phases.run(
              HandoutWriter.phase(),
              key.enrolled(),
              student -> writer.write(student, answers, monitor::note, reportOnce));
        });
    // Last, so that it never vouches for workbooks that a crash left unwritten.
    files.write(folder.keyFile(), key::writeTo);
  }

  private static void delete(Path file, JobMonitor monitor) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      monitor.problem(TEXTS.get("notRemoved", FileNames.show(file), FailureMessages.cause(e)));
    }
  }
}
