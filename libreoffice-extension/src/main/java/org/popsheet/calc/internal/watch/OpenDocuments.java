package org.popsheet.calc.internal.watch;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.container.XEnumeration;
import com.sun.star.document.DocumentEvent;
import com.sun.star.document.XDocumentEventListener;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XModel;
import com.sun.star.frame.theDesktop;
import com.sun.star.frame.theGlobalEventBroadcaster;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Optional;
import java.util.Timer;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.CallRecorder;

/**
 * Decides when each open spreadsheet is audited. This starts only once Calc has loaded the add-in,
 * and the cells of a document are read only on a sign that it uses our functions: its file names
 * one, or one is called while it is in front. Hidden documents have nobody to warn.
 */
final class OpenDocuments implements XDocumentEventListener {
  private final XComponentContext context;
  private final Timer timer = new Timer("PopSheet warnings", /* isDaemon= */ true);
  private final List<WatchedDocument> watched = new CopyOnWriteArrayList<>();
  private volatile @Nullable WatchedDocument inFront;

  OpenDocuments(XComponentContext context) {
    this.context = context;
  }

  void start() {
    theGlobalEventBroadcaster.get(context).addDocumentEventListener(this);
    XDesktop desktop = theDesktop.get(context);
    XEnumeration open = desktop.getComponents().createEnumeration();
    while (open.hasMoreElements()) {
      watch(call(open::nextElement));
    }
    // The call for which Calc loaded the add-in has already been made.
    find(desktop.getCurrentComponent()).ifPresent(document -> inFront = document);
    noteCall();
    CallRecorder.onOtherCalls(this::noteCall);
  }

  private void noteCall() {
    WatchedDocument document = inFront;
    if (document != null) {
      document.auditSoon();
    }
  }

  @Override
  public void documentEventOccured(DocumentEvent event) {
    switch (event.EventName) {
      // A hidden document, such as the one in which Explain computes, does not come to the front.
      case "OnLoad", "OnNew", "OnFocus" -> watch(event.Source).ifPresent(seen -> inFront = seen);
      case "OnSaveDone", "OnSaveAsDone" -> find(event.Source).ifPresent(WatchedDocument::noteSaved);
      case "OnUnload" -> find(event.Source).ifPresent(this::forget);
      case "OnCloseApp" -> watched.forEach(this::forget);
      default -> {}
    }
  }

  private Optional<WatchedDocument> watch(Object component) {
    Optional<WatchedDocument> known = find(component);
    if (known.isPresent()
        || UnoRuntime.queryInterface(XSpreadsheetDocument.class, component) == null) {
      return known;
    }
    XModel model = as(XModel.class, component);
    XController view = model.getCurrentController();
    if (view == null
        || view.getFrame() == null
        || Boolean.TRUE.equals(WatchedDocument.loadOption(model, "Hidden"))) {
      return Optional.empty();
    }
    WatchedDocument document = new WatchedDocument(context, model, timer);
    watched.add(document);
    document.noteOpened();
    return Optional.of(document);
  }

  private Optional<WatchedDocument> find(@Nullable Object component) {
    return watched.stream().filter(document -> document.is(component)).findAny();
  }

  private void forget(WatchedDocument document) {
    document.stop();
    watched.remove(document);
    if (document.equals(inFront)) {
      inFront = null;
    }
  }

  @Override
  public void disposing(EventObject event) {
    watched.forEach(this::forget);
  }
}
