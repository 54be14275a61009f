package org.popsheet.calc.internal.menu.jobs;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XTextComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.DialogWindow;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * A dialog that collects a job's request, and runs it off the interface's thread. Under its rows
 * come the messages and a progress bar. A refusal leaves the form open, to be corrected; files that
 * exist are replaced only with a button that appears once they have been named; and closing the
 * form cancels the job.
 */
public final class JobForm {
  public static final int WIDTH = 380;
  public static final int ROW = 16;
  public static final int GAP = 3;

  static final Texts TEXTS = Texts.of(JobForm.class, "jobs");

  private static final int LABEL_WIDTH = 90;
  private static final int MESSAGES_HEIGHT = 66;
  private static final int PROGRESS_WIDTH = 150;
  private static final int REPLACE_WIDTH = 70;
  private static final int PERCENT = 100;

  private final CalcWindow window;
  private final Message title;
  private final DialogWindow dialog;
  private final int rowsHeight;
  private final List<DocumentSnapshot> snapshots = new ArrayList<>();
  private int nextY;
  private @Nullable Footer footer;
  private @Nullable JobProgress running;
  private boolean ready = true;
  private boolean open = true;

  private record Footer(XTextComponent messages, XControl bar, XControl start, XControl replace) {}

  /** Makes a form with room for some rows. */
  public JobForm(CalcWindow window, Message title, int rows) {
    this.window = window;
    this.title = title;
    rowsHeight = rows * ROW;
    dialog = new DialogWindow(window, title, WIDTH, rowsHeight + GAP + MESSAGES_HEIGHT);
    dialog.onClose(
        () -> {
          open = false;
          if (running != null) {
            running.cancel();
          }
        });
  }

  public CalcWindow window() {
    return window;
  }

  public DialogWindow dialog() {
    return dialog;
  }

  public boolean isOpen() {
    return open;
  }

  /** Adds a label, and gives the room beside it. */
  public Box addRow(Message label) {
    Box row = addRows(1);
    dialog.addLabel(new Box(0, row.y() + 2, LABEL_WIDTH, row.height() - 2), label);
    return new Box(LABEL_WIDTH, row.y(), WIDTH - LABEL_WIDTH, row.height());
  }

  /** Gives the room of the next rows. */
  public Box addRows(int count) {
    Box room = new Box(0, nextY, WIDTH, count * ROW - GAP);
    nextY += count * ROW;
    return room;
  }

  /** The document as a file for the job that is being made. It lasts until that job ends. */
  public Path snapshot() {
    DocumentSnapshot snapshot = DocumentSnapshot.of(window.model());
    snapshots.add(snapshot);
    return snapshot.file();
  }

  /**
   * Shows the form.
   *
   * @param help stands where the messages will
   * @param cancelled says what a cancelled job leaves behind
   */
  public void show(Message action, Message help, Message cancelled, MenuJob.Factory jobs) {
    Box box = new Box(0, rowsHeight + GAP, WIDTH, MESSAGES_HEIGHT);
    XTextComponent messages = dialog.addText(box, help.in(window.language()));
    int y = box.y() + box.height() + DialogWindow.MARGIN;
    XControl bar =
        dialog.add(
            "ProgressBar", new Box(0, y, PROGRESS_WIDTH, DialogWindow.BUTTON_HEIGHT), Map.of());
    XControl replace =
        dialog.addButton(
            new Box(0, y, REPLACE_WIDTH, DialogWindow.BUTTON_HEIGHT),
            TEXTS.get("replace"),
            () -> start(jobs, true, cancelled));
    XControl start = dialog.addAction(action, () -> start(jobs, false, cancelled));
    footer = new Footer(messages, bar, start, replace);
    showState(false);
    dialog.showWithCancel();
  }

  /** Replaces the messages, unless a job is running. */
  public void say(List<Message> messages) {
    if (open && footer != null && running == null) {
      footer.messages().setText(MessageText.of(messages, window.language()));
    }
  }

  /** Whether the main button can be pressed. */
  public void setReady(boolean ready) {
    this.ready = ready;
    edited();
  }

  /** Withdraws an offer to replace files, which was about another request. */
  public void edited() {
    showState(false);
  }

  private void showState(boolean asksToReplace) {
    if (open && footer != null) {
      Uno.setProperty(footer.start().getModel(), "Enabled", ready && running == null);
      Uno.setProperty(footer.bar().getModel(), "EnableVisible", running != null);
      Uno.setProperty(footer.replace().getModel(), "EnableVisible", asksToReplace);
    }
  }

  private void showStep(JobProgress.Step step) {
    if (open && footer != null && running != null) {
      Message text =
          step.total() == 0
              ? step.phase()
              : TEXTS.get("step", step.phase(), step.done(), step.total());
      footer.messages().setText(text.in(window.language()));
      int percent = (int) ((long) step.done() * PERCENT / Math.max(1, step.total()));
      Uno.setProperty(footer.bar().getModel(), "ProgressValue", percent);
    }
  }

  private void start(MenuJob.Factory jobs, boolean replaceExisting, Message cancelled) {
    if (!open || running != null) {
      return;
    }
    MenuJob job;
    try {
      job = jobs.make(replaceExisting);
    } catch (Refusal refusal) {
      say(refusal.problems());
      return;
    }
    JobProgress progress = new JobProgress(window, this::showStep);
    running = progress;
    showState(false);
    progress.progress(0, 0);
    JobThread.start(
        () -> {
          Optional<MenuJob.Outcome> outcome = attempt(job, progress);
          snapshots.forEach(DocumentSnapshot::close);
          window.runLater(() -> finish(outcome, progress, cancelled));
        });
  }

  /** Empty if the job was cancelled, or was refused, in which case the monitor has the reasons. */
  private static Optional<MenuJob.Outcome> attempt(MenuJob job, JobProgress progress) {
    return JobThread.attempt(
        () -> {
          try {
            return Optional.of(job.run(progress));
          } catch (CancellationException cancelled) {
            return Optional.empty();
          }
        },
        problems -> {
          problems.forEach(progress::problem);
          return Optional.empty();
        });
  }

  private void finish(Optional<MenuJob.Outcome> outcome, JobProgress progress, Message cancelled) {
    running = null;
    List<Message> problems = withoutTemporaryFolders(progress.problems());
    List<Message> lists = MessageText.lists(problems, withoutTemporaryFolders(progress.notes()));
    snapshots.clear();
    boolean asks =
        MessageText.choices(progress.problems()).anyMatch(c -> c.option() == Advice.Option.FORCE);
    showState(asks);
    if (open && asks) {
      say(List.of(TEXTS.get("replace.question"), lists.get(0)));
    } else if (outcome.isPresent()) {
      conclude(outcome.get(), lists, problems.isEmpty());
    } else if (open) {
      say(lists);
    } else {
      Documents.frontWindow(window)
          .ifPresent(front -> report(front, List.of(cancelled, lists.get(0))));
    }
  }

  /** After problems the form stays, so that the job can be run again once they are mended. */
  private void conclude(MenuJob.Outcome outcome, List<Message> lists, boolean faultless) {
    List<Message> text =
        Stream.of(outcome.summary(), lists, outcome.details()).flatMap(List::stream).toList();
    say(text);
    Optional<CalcWindow> owner = open ? Optional.of(window) : Documents.frontWindow(window);
    if (faultless) {
      dialog.close();
    }
    owner.map(outcome.opening()).ifPresent(front -> report(front, text));
  }

  private List<Message> withoutTemporaryFolders(List<Message> messages) {
    Stream<Message> shown = messages.stream().map(Advice::withoutRemedy);
    for (DocumentSnapshot snapshot : snapshots) {
      shown = shown.map(snapshot::withoutTemporaryFolder);
    }
    return shown.toList();
  }

  private void report(CalcWindow owner, List<Message> messages) {
    String text = MessageText.of(messages, owner.language());
    if (!text.isEmpty()) {
      owner.showText(TEXTS.get("report", title), language -> text);
    }
  }
}
