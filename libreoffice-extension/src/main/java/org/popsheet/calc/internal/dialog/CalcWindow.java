package org.popsheet.calc.internal.dialog;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.configuration.theDefaultProvider;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XLocalizable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import java.util.Locale;
import java.util.Map;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** The window of the document that a command works on, and the language of Calc's interface. */
public record CalcWindow(XComponentContext context, XFrame frame, Language language) {
  static final Texts TEXTS = Texts.of(CalcWindow.class, "dialog");

  private static final Box TEXT_BOX = new Box(0, 0, 320, 190);

  public static CalcWindow of(XComponentContext context, XFrame frame) {
    String tag = as(XLocalizable.class, theDefaultProvider.get(context)).getLocale().Language;
    return new CalcWindow(context, frame, Language.of(Locale.forLanguageTag(tag)));
  }

  public XModel model() {
    return frame.getController().getModel();
  }

  public XSpreadsheetDocument document() {
    return as(XSpreadsheetDocument.class, model());
  }

  /** Runs one of Calc's own commands. */
  public void dispatch(String url) {
    Uno.service(XDispatchHelper.class, context, "frame.DispatchHelper")
        .executeDispatch(
            as(XDispatchProvider.class, frame), url, "_self", 0, Uno.options(Map.of()));
  }

  /** Shows text that can be scrolled and copied. */
  public void showText(Message title, Message text) {
    DialogWindow dialog = new DialogWindow(this, title, TEXT_BOX.width(), TEXT_BOX.height());
    dialog.addText(TEXT_BOX, text.in(language));
    dialog.show();
  }

  /** Shows a fault of the work, which Calc would drop, so that nothing would seem to happen. */
  public void runShowingFaults(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError e) {
      showText(language -> "PopSheet", TEXTS.get("failed", e));
    }
  }

  /** Has the interface's thread do some work when it is next idle. Any thread may ask. */
  public void runLater(Runnable work) {
    Uno.runLater(context, () -> runShowingFaults(work));
  }
}
