package org.popsheet.calc.internal.menu.classroom;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.awt.XNumericField;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.menu.jobs.ChoiceField;
import org.popsheet.calc.internal.menu.jobs.Documents;
import org.popsheet.calc.internal.menu.jobs.JobForm;
import org.popsheet.calc.internal.menu.jobs.LatestReading;
import org.popsheet.calc.internal.menu.jobs.MenuJob;
import org.popsheet.calc.internal.menu.jobs.MessageText;
import org.popsheet.calc.internal.menu.jobs.PathField;
import org.popsheet.calc.internal.menu.jobs.PathPicker;
import org.popsheet.calc.internal.menu.jobs.RecentFolder;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.StudentResult;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeReport;
import org.popsheet.workbook.jobs.GradeRequest;

/** The dialog of {@link GradeCommand}. */
final class GradeForm {
  private static final Texts TEXTS = Texts.of(GradeForm.class, "grade");
  private static final int ROWS = 6;
  private static final int TOLERANCE_WIDTH = 50;

  private final JobForm form;
  private final PathField key;
  private final PathField handedIn;
  private final PathField gradebook;
  private final ChoiceField<String> column;
  private final XNumericField tolerance;
  private final PathField folder;
  private final LatestReading reading;
  private List<String> columns = List.of();

  GradeForm(CalcWindow window) {
    form = new JobForm(window, TEXTS.get("title"), ROWS);
    key = new PathField(form, TEXTS.get("key"), PathPicker.FOLDER);
    handedIn = new PathField(form, TEXTS.get("handedIn"), PathPicker.FILE, PathPicker.FOLDER);
    gradebook = new PathField(form, TEXTS.get("gradebook"), PathPicker.FILE);
    column = new ChoiceField<>(form, TEXTS.get("column"));
    tolerance = addTolerance(form);
    folder = new PathField(form, TEXTS.get("folder"), PathPicker.FOLDER);
    reading = new LatestReading(form);
  }

  private static XNumericField addTolerance(JobForm form) {
    Box row = form.addRow(TEXTS.get("tolerance"));
    Map<String, Object> properties =
        Map.of(
            "DecimalAccuracy",
            (short) 2,
            "ValueMin",
            0.0,
            "ValueMax",
            99.0,
            "ValueStep",
            0.5,
            "Spin",
            true,
            "Value",
            100 * StudentAnswer.DEFAULT_TOLERANCE);
    Box box = new Box(row.x(), row.y(), TOLERANCE_WIDTH, row.height());
    return as(XNumericField.class, form.dialog().add("NumericField", box, properties));
  }

  void show() {
    offerColumns(List.of());
    RecentFolder.HANDOUT.get(form.window()).ifPresent(key::suggest);
    suggestFolder();
    key.onChange(this::suggestFolder);
    gradebook.onChange(this::readColumns);
    form.show(TEXTS.get("start"), TEXTS.get("help"), TEXTS.get("cancelled"), this::job);
  }

  /** Beside the key's own folder, whether that or the handout's was chosen. */
  private void suggestFolder() {
    String name = TEXTS.get("folder.name").in(form.window().language());
    key.path()
        .map(
            path ->
                FileNames.name(path).equals("key") ? path.resolveSibling(name) : path.resolve(name))
        .ifPresent(folder::suggest);
  }

  private void readColumns() {
    offerColumns(List.of());
    Optional<Path> file = gradebook.path().filter(Files::isRegularFile);
    if (file.isEmpty()) {
      reading.discard();
      return;
    }
    reading.start(
        monitor -> {
          List<String> found = GradeJob.gradebookColumns(file.get());
          return () -> {
            offerColumns(found);
            form.say(List.of(TEXTS.get(found.size() > 1 ? "column.choose" : "help")));
          };
        });
  }

  /** Of several columns none is chosen for the teacher, since marks would go in the wrong one. */
  private void offerColumns(List<String> headings) {
    columns = headings;
    column.offer(
        headings, heading -> language -> heading, headings.size() == 1 ? headings.get(0) : null);
  }

  private MenuJob job(boolean replace) {
    CalcWindow window = form.window();
    GradeRequest.Builder request =
        GradeRequest.builder(key.existing(), List.of(handedIn.existing()), window.language())
            .tolerancePercent(Double.toString(tolerance.getValue()))
            .markedFolder(folder.required())
            .replaceExisting(replace);
    if (!gradebook.isEmpty()) {
      request.gradebook(gradebook.existing());
    }
    if (columns.size() > 1) {
      request.column(column.selected().orElseThrow(() -> Refusal.of(TEXTS, "column.choose")));
    }
    RecentFolder.ANY.setBeside(window, handedIn.existing());
    GradeRequest built = request.build();
    Path marked = folder.required();
    return monitor -> outcome(new GradeJob(built).run(monitor), marked);
  }

  private static MenuJob.Outcome outcome(GradeReport report, Path marked) {
    List<Message> summary = new ArrayList<>(List.of(TEXTS.get("done", FileNames.show(marked))));
    if (report.gradebook() != null) {
      summary.add(TEXTS.get("upload.marks", FileNames.show(report.gradebook())));
    }
    if (report.feedbackZip() != null) {
      summary.add(TEXTS.get("upload.feedback", FileNames.show(report.feedbackZip())));
    }
    List<Message> marks = report.students().stream().map(StudentResult::line).toList();
    Path file = report.summary();
    return new MenuJob.Outcome(
        summary,
        List.of(MessageText.list(TEXTS.get("marks"), marks)),
        from -> file == null ? from : Documents.open(from, file));
  }
}
