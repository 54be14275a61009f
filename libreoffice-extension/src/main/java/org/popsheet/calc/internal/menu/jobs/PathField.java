package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XTextComponent;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/** A form's row for a file or a folder, which is typed or picked. */
public final class PathField {
  private static final int BUTTON_WIDTH = 42;

  private final JobForm form;
  private final Message name;
  private final XTextComponent text;
  private final List<XControl> controls = new ArrayList<>();
  private String suggested = "";

  /** Adds a row with a button for each picker. */
  public PathField(JobForm form, Message label, PathPicker... pickers) {
    this.form = form;
    name = language -> label.in(language).replaceAll("[~:]", "");
    Box row = form.addRow(label);
    int step = BUTTON_WIDTH + JobForm.GAP;
    int width = row.width() - pickers.length * step;
    Box box = new Box(row.x(), row.y(), width, row.height());
    controls.add(form.dialog().add("Edit", box, Map.of()));
    text = as(XTextComponent.class, controls.get(0));
    int x = row.x() + width + JobForm.GAP;
    for (PathPicker picker : pickers) {
      Box button = new Box(x, row.y(), BUTTON_WIDTH, row.height());
      controls.add(
          form.dialog().addButton(button, JobForm.TEXTS.get("pick." + picker), () -> pick(picker)));
      x += step;
    }
    onChange(form::edited);
  }

  public void onChange(Runnable action) {
    text.addTextListener(form.dialog().listener(action));
  }

  /** Fills the field in, unless the user has put something else there. */
  public void suggest(Path path) {
    suggest(FileNames.show(path));
  }

  private void suggest(String shown) {
    if (text.getText().isEmpty() || text.getText().equals(suggested)) {
      suggested = shown;
      text.setText(suggested);
    }
  }

  public void withdrawSuggestion() {
    suggest("");
  }

  /** Empty if the field is, or if it holds what no file can be called. */
  public Optional<Path> path() {
    // Windows puts quotes around a path that it copies.
    String typed = text.getText().strip().replaceAll("^\"(.*)\"$", "$1");
    if (typed.startsWith("file:")) {
      return FileUrls.path(typed);
    }
    String expanded =
        typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed;
    try {
      return typed.isEmpty()
          ? Optional.empty()
          : Optional.of(FileNames.resolve(RecentFolder.start(form.window()), expanded).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public void setEnabled(boolean enabled) {
    controls.forEach(control -> Uno.setProperty(control.getModel(), "Enabled", enabled));
  }

  public boolean isEmpty() {
    return text.getText().isBlank();
  }

  /** The path, or a {@link Refusal} that asks for one. */
  public Path required() {
    return path()
        .orElseThrow(() -> Refusal.of(JobForm.TEXTS, isEmpty() ? "needed" : "badName", name));
  }

  /** The same for something to be read, which must exist. */
  public Path existing() {
    Path path = required();
    if (!Files.exists(path)) {
      throw Refusal.of(JobForm.TEXTS, "notFound", name, FileNames.show(path));
    }
    return path;
  }

  private void pick(PathPicker picker) {
    CalcWindow window = form.window();
    try {
      Optional<Path> picked = picker.ask(window, name.in(window.language()), path());
      picked.ifPresent(path -> RecentFolder.ANY.setBeside(window, path));
      if (picked.isPresent() && form.isOpen()) {
        text.setText(FileNames.show(picked.get()));
      }
    } catch (Refusal refusal) {
      form.say(refusal.problems());
    }
  }
}
