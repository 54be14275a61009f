package org.popsheet.calc.internal.menu;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.configuration.theDefaultProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.frame.theDesktop;
import com.sun.star.lang.XLocalizable;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.util.Locale;
import org.popsheet.calc.internal.explain.Explanation;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * Runs the menu's commands. They are {@code service:} URLs because those, unlike a protocol
 * handler's, let Calc draw the menu without starting Java.
 */
public final class Menu extends WeakBase implements XJobExecutor {
  public static final Texts TEXTS = Texts.of(Menu.class, "menu");

  /** What stands before a command in its URL. */
  public static final String URL = "service:org.popsheet.Menu?";

  /** Followed by a worksheet's name. */
  public static final String NEW = "new/";

  public static final String EXPLAIN = "explain";
  public static final String REFERENCE = "reference";

  private static final DialogWindow.Box TEXT_BOX = new DialogWindow.Box(0, 0, 320, 190);

  private final XComponentContext context;

  public Menu(XComponentContext context) {
    this.context = context;
  }

  @Override
  public void trigger(String command) {
    XFrame frame = theDesktop.get(context).getCurrentFrame();
    String interfaceLanguage =
        as(XLocalizable.class, theDefaultProvider.get(context)).getLocale().Language;
    Language language = Language.of(Locale.forLanguageTag(interfaceLanguage));
    try {
      XModel document = frame.getController().getModel();
      switch (command) {
        case EXPLAIN -> showText(frame, language, "explain.title", explain(document));
        case REFERENCE -> ReferenceWindow.show(context, frame, language);
        default -> NewWorksheet.open(context, command.substring(NEW.length()), language);
      }
    } catch (RuntimeException e) { // Calc would drop it, and the command would seem to do nothing.
      showText(frame, language, "failed.title", TEXTS.get("failed", e));
    }
  }

  private Message explain(XModel document) {
    return Explanation.of(
        context, as(XSpreadsheetDocument.class, document), document.getCurrentSelection());
  }

  private void showText(XFrame frame, Language language, String titleKey, Message text) {
    String title = TEXTS.get(titleKey).in(language);
    DialogWindow window =
        new DialogWindow(context, frame, language, title, TEXT_BOX.width(), TEXT_BOX.height());
    window.addText(TEXT_BOX, text.in(language));
    window.show();
  }
}
