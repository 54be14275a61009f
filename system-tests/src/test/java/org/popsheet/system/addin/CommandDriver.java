package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleAction;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XController;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.uno.Any;
import com.sun.star.view.XSelectionSupplier;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.popsheet.calc.internal.Uno;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Runs commands on one document, presses their buttons, and sees its warning bars. */
record CommandDriver(Calc calc, Document document) {
  /** Only to end a test that has failed. */
  private static final Duration TIMEOUT = Duration.ofSeconds(40);

  private static final int POLL_MILLISECONDS = 50;

  XController view() {
    return as(XModel.class, document.model()).getCurrentController();
  }

  void dispatch(String url) {
    new Menus(calc).dispatch(document, url);
  }

  void command(String name) {
    dispatch("service:org.popsheet.Menu?" + name);
  }

  void select(String cells) {
    call(() -> as(XSelectionSupplier.class, view()).select(document.range(cells)));
  }

  void define(String name, String content) {
    as(XNamedRanges.class, Uno.property(document.model(), "NamedRanges"))
        .addNewByName(name, content, new CellAddress(), 0);
  }

  void undo() {
    Uno.run(as(XUndoManagerSupplier.class, document.model()).getUndoManager()::undo);
  }

  XListBox list() {
    return new Menus(calc).controls(XListBox.class).get(0);
  }

  String text() {
    return new Menus(calc).text();
  }

  /** The lines that Check this workbook lists. */
  List<String> check() {
    command("check");
    return List.of(list().getItems());
  }

  void press(String label) {
    pressWithoutWaiting(label);
    settle();
  }

  void pressWithoutWaiting(String label) {
    XAccessible button =
        new Menus(calc)
            .controls(XAccessible.class).stream()
                .filter(control -> label.equals(control.getAccessibleContext().getAccessibleName()))
                .findAny()
                .orElseThrow();
    call(() -> as(XAccessibleAction.class, button.getAccessibleContext()).doAccessibleAction(0));
  }

  /**
   * Waits until Calc has done what it has queued, and what that queues in its turn. Reading a
   * dialog while it is being closed can crash Calc.
   */
  void settle() {
    XRequestCallback queue =
        as(XRequestCallback.class, calc.service("com.sun.star.awt.AsyncCallback"));
    for (int round = 0; round < 2; round++) {
      CountDownLatch reached = new CountDownLatch(1);
      queue.addCallback(unused -> reached.countDown(), Any.VOID);
      assertThat(call(() -> reached.await(TIMEOUT.toSeconds(), TimeUnit.SECONDS))).isTrue();
    }
  }

  void awaitWindow(Predicate<String> title) {
    await("a window", () -> new Menus(calc).windows().map(Menus::windowTitle).anyMatch(title));
    settle();
  }

  boolean hasDialog() {
    return !new Menus(calc).controls(XAccessible.class).isEmpty();
  }

  boolean hasBar(String id) {
    return as(XInfobarProvider.class, view()).hasInfobar(id);
  }

  /** Waits for what Calc does when it is next idle. */
  static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(TIMEOUT);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as(what).isBefore(deadline);
      Uno.run(() -> Thread.sleep(POLL_MILLISECONDS));
    }
  }
}
