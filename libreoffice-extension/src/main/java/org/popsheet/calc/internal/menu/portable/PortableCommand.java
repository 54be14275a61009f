package org.popsheet.calc.internal.menu.portable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.calc.internal.menu.jobs.DocumentSnapshot;
import org.popsheet.calc.internal.menu.jobs.FileUrls;
import org.popsheet.calc.internal.menu.jobs.JobForm;
import org.popsheet.calc.internal.menu.jobs.MenuJob;
import org.popsheet.calc.internal.menu.jobs.PathField;
import org.popsheet.calc.internal.menu.jobs.PathPicker;
import org.popsheet.calc.internal.menu.jobs.RecentFolder;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.ConvertJob;
import org.popsheet.workbook.jobs.ConvertRequest;
import org.popsheet.workbook.jobs.MessageCollector;

/** Save a copy for anyone: the open document as an .xlsx that needs no add-in. */
public final class PortableCommand implements Command {
  private static final Texts TEXTS = Texts.of(PortableCommand.class, "portable");

  @Override
  public void run(CalcWindow window) {
    JobForm form = new JobForm(window, TEXTS.get("title"), 1);
    PathField target = new PathField(form, TEXTS.get("target"), PathPicker.NEW_WORKBOOK);
    Path folder =
        FileUrls.path(window.model().getURL())
            .map(Path::getParent)
            .orElseGet(() -> RecentFolder.start(window));
    Message name = TEXTS.get("name", DocumentSnapshot.name(window.model()));
    target.suggest(FileNames.resolve(folder, name.in(window.language())));
    form.show(
        TEXTS.get("save"),
        TEXTS.get("help"),
        TEXTS.get("cancelled"),
        replace -> job(form, target.required(), replace));
  }

  private static MenuJob job(JobForm form, Path target, boolean replace) {
    CalcWindow window = form.window();
    Path output = withExtension(target);
    if (FileUrls.path(window.model().getURL()).equals(Optional.of(output))) {
      throw Refusal.of(TEXTS, "itself", FileNames.show(output));
    }
    ConvertRequest request =
        ConvertRequest.builder(form.snapshot(), output, window.language())
            .replaceExisting(replace)
            .build();
    RecentFolder.ANY.setBeside(window, output);
    boolean hadPassword = DocumentSnapshot.hasPassword(window.model());
    return monitor -> {
      MessageCollector found =
          new MessageCollector() {
            @Override
            public boolean isCancelled() {
              return monitor.isCancelled();
            }
          };
      Path saved = new ConvertJob(request).run(found).file();
      found.problems().forEach(monitor::problem);
      found.notes().forEach(monitor::note);
      if (hadPassword) {
        monitor.note(TEXTS.get("noPassword"));
      }
      String live =
          !found.problems().isEmpty() ? "problems" : found.notes().isEmpty() ? "all" : "most";
      return new MenuJob.Outcome(
          List.of(TEXTS.get("saved", FileNames.show(saved)), TEXTS.get("live." + live)),
          List.of(),
          UnaryOperator.identity());
    };
  }

  private static Path withExtension(Path target) {
    String name = FileNames.name(target);
    return name.toLowerCase(Locale.ROOT).endsWith(".xlsx") || Files.isDirectory(target)
        ? target
        : target.resolveSibling(FileNames.resolve(Path.of(""), name + ".xlsx"));
  }
}
