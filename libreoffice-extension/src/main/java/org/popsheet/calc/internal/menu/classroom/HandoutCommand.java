package org.popsheet.calc.internal.menu.classroom;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.container.XNameAccess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.calc.internal.menu.jobs.Documents;
import org.popsheet.calc.internal.menu.jobs.JobForm;
import org.popsheet.calc.internal.menu.jobs.MenuJob;
import org.popsheet.calc.internal.menu.jobs.PathField;
import org.popsheet.calc.internal.menu.jobs.PathPicker;
import org.popsheet.calc.internal.menu.jobs.RecentFolder;
import org.popsheet.calc.internal.menu.jobs.TemplateField;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutReport;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.TemplateSource;

/** Hand out to a class: a different problem for each student, and the key. */
public final class HandoutCommand implements Command {
  private static final Texts TEXTS = Texts.of(HandoutCommand.class, "handout");
  private static final int ROWS = 4;

  @Override
  public void run(CalcWindow window) {
    JobForm form = new JobForm(window, TEXTS.get("title"), ROWS);
    TemplateField template = new TemplateField(form, List.of(TemplateField.OPEN_DOCUMENT));
    if (!hasQuestionsAndDraws(window)) {
      template.select(Worksheets.names().get(0));
    }
    PathField roster = new PathField(form, TEXTS.get("roster"), PathPicker.FILE);
    PathField folder = new PathField(form, TEXTS.get("folder"), PathPicker.FOLDER);
    Runnable suggestFolder =
        () -> {
          Path parent =
              roster.path().map(Path::getParent).orElseGet(() -> RecentFolder.start(window));
          folder.suggest(FileNames.resolve(parent, template.name()));
        };
    template.onChoice(suggestFolder);
    roster.onChange(suggestFolder);
    suggestFolder.run();
    form.show(
        TEXTS.get("start"),
        TEXTS.get("help"),
        TEXTS.get("cancelled"),
        replace -> {
          Path names = roster.existing();
          Path output = folder.required();
          TemplateSource source =
              template.isOpenDocument()
                  ? TemplateSource.file(form.snapshot(), window.language())
                  : template.source();
          RecentFolder.ANY.setBeside(window, names);
          return job(
              HandoutRequest.builder(source, names, output).replaceExisting(replace).build());
        });
  }

  /** A worksheet from the menu has questions but no draws, and would give everyone one problem. */
  private static boolean hasQuestionsAndDraws(CalcWindow window) {
    String[] names =
        as(XNameAccess.class, Uno.property(window.document(), "NamedRanges")).getElementNames();
    return Stream.of("ask_", "draw_")
        .allMatch(
            prefix ->
                Stream.of(names)
                    .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(prefix)));
  }

  private static MenuJob job(HandoutRequest request) {
    return monitor -> {
      HandoutReport report = new HandoutJob(request).run(monitor);
      Path first = report.copies().get(0);
      byte[] shown = InputFiles.bytes(first);
      List<Message> summary = new ArrayList<>();
      summary.add(
          TEXTS.get("done", report.copies().size(), FileNames.show(report.studentsFolder())));
      if (report.studentsZip() != null) {
        summary.add(TEXTS.get("upload", FileNames.show(report.studentsZip())));
      }
      summary.add(TEXTS.get("key", FileNames.show(report.keyFolder())));
      summary.add(TEXTS.get("shown", FileNames.stem(first)));
      return new MenuJob.Outcome(
          summary,
          List.of(),
          from -> {
            RecentFolder.HANDOUT.set(from, request.folder());
            return Documents.openUnsaved(from, shown, FileNames.stem(first));
          });
    };
  }
}
