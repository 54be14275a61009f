package org.popsheet.calc.internal.watch;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.FormulaAudit;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.FormulaCell;

/** Audits one document, on the interface's thread, a moment after it changes. */
final class WatchedDocument implements XModifyListener {
  /** Long enough for a paste or a fill to be one change, and too short to be noticed. */
  private static final Duration MIN_DELAY = Duration.ofMillis(300);

  /** So that audits take at most a twentieth of the time, however large the document. */
  private static final int REST_PER_AUDIT_TIME = 20;

  /** How the names of the filters for .xls and .xlt begin. */
  private static final Pattern OLD_EXCEL_FILTER = Pattern.compile("MS Excel (97|95|5\\.0)");

  private final XComponentContext context;
  private final XModel model;
  private final Timer timer;
  private final WarningBars bars;
  private final AtomicBoolean pending = new AtomicBoolean();
  private volatile long restUntilNanos = System.nanoTime();
  private long lastAuditNanos;
  private volatile boolean stopped;
  private boolean usesPopSheet;

  WatchedDocument(XComponentContext context, XModel model, Timer timer) {
    this.context = context;
    this.model = model;
    this.timer = timer;
    bars = new WarningBars(context, model);
  }

  static @Nullable Object loadOption(XModel model, String name) {
    return Arrays.stream(model.getArgs())
        .filter(option -> option.Name.equals(name))
        .findAny()
        .map(option -> option.Value)
        .orElse(null);
  }

  boolean is(@Nullable Object component) {
    return UnoRuntime.areSame(model, component);
  }

  /**
   * Calc calls no function for a file's stored results, so the file is searched, off its thread.
   */
  void noteOpened() {
    String url = model.getURL();
    schedule(
        Duration.ZERO,
        () -> {
          if (!url.isEmpty() && SavedFile.mayUsePopSheet(url)) {
            auditSoon();
          }
        });
  }

  void noteSaved() {
    boolean oldFormat =
        OLD_EXCEL_FILTER.matcher(String.valueOf(loadOption(model, "FilterName"))).lookingAt();
    if (oldFormat && pending.get()) {
      audit();
    }
    bars.showLostCalls(oldFormat && usesPopSheet);
  }

  /** Any thread may ask, at the cost of reading one field if an audit is already due. */
  void auditSoon() {
    if (!pending.get() && !pending.getAndSet(true)) {
      Duration rest = Duration.ofNanos(restUntilNanos - System.nanoTime());
      schedule(Collections.max(List.of(MIN_DELAY, rest)), () -> Uno.runLater(context, this::audit));
    }
  }

  private void schedule(Duration wait, Runnable work) {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            if (!stopped) {
              work.run();
            }
          }
        },
        wait.toMillis());
  }

  private void audit() {
    pending.set(false);
    if (stopped) {
      return;
    }
    long start = System.nanoTime();
    XSpreadsheetDocument document = as(XSpreadsheetDocument.class, model);
    Opcodes opcodes = new Opcodes(document);
    DocumentNames names = new DocumentNames(document, opcodes);
    List<FormulaCell> formulas = FormulaCell.callingPopSheet(document, names);
    if (!usesPopSheet && !formulas.isEmpty()) {
      as(XModifyBroadcaster.class, model).addModifyListener(this);
    } else if (usesPopSheet && formulas.isEmpty()) {
      as(XModifyBroadcaster.class, model).removeModifyListener(this);
    }
    usesPopSheet = !formulas.isEmpty();
    bars.showMisleading(new FormulaAudit(names, opcodes).misleading(formulas));
    long took = System.nanoTime() - start;
    // The quicker of two, since loading classes makes the first slow on the smallest document.
    restUntilNanos = System.nanoTime() + REST_PER_AUDIT_TIME * Math.min(took, lastAuditNanos);
    lastAuditNanos = took;
  }

  void stop() {
    stopped = true;
  }

  @Override
  public void modified(EventObject event) {
    auditSoon();
  }

  @Override
  public void disposing(EventObject event) {
    stop();
  }
}
