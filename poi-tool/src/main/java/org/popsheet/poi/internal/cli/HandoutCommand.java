package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.handout.HandoutWriter;
import org.popsheet.workbook.classroom.handout.Roster;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.jobs.TemplateSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet handout */
final class HandoutCommand implements Subcommand {
  private static final Texts TEXTS = Texts.of(HandoutCommand.class, "class");

  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Parameters(index = "1", paramLabel = "ROSTER")
  Path roster = Path.of("");

  @Option(names = "-o", paramLabel = "DIR", required = true)
  Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N")
  @Nullable Long seed;

  @Option(names = "--force")
  boolean force;

  @Override
  public void run(Terminal terminal) {
    TemplateSource source = TemplateSource.named(template, terminal.language());
    Consumer<Message> notes = note -> terminal.notes(List.of(note));
    List<String> students = Roster.read(roster, notes);
    OutputFiles files =
        new OutputFiles(force, Stream.concat(Stream.of(roster), source.files().stream()).toList());
    HandoutWriter handout = new HandoutWriter(source.load(), terminal.language(), folder, files);
    long chosen = seed == null ? handout.usualSeed() : seed;
    Set<String> reported = new HashSet<>();
    handout.write(
        students,
        chosen,
        notes,
        (workbook, done) -> {
          terminal.problems(
              workbook.problems().stream()
                  .filter(problem -> reported.add(problem.in(Language.EN)))
                  .toList());
          terminal.progress(done, students.size());
        });
    terminal.print(
        TEXTS.get(
            "handedOut",
            students.size(),
            FileNames.show(folder.resolve("students")),
            FileNames.show(folder.resolve("key")),
            chosen));
  }
}
