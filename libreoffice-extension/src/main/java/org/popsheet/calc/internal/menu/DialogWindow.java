package org.popsheet.calc.internal.menu;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XTopWindowListener;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.container.XNameContainer;
import com.sun.star.frame.XFrame;
import com.sun.star.lang.EventObject;
import com.sun.star.uno.XComponentContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Language;

/**
 * A dialog with a Close button, which can stay open while the user works on the sheet. Sizes are in
 * LibreOffice's dialog units, which follow the font.
 */
final class DialogWindow implements XActionListener, XTopWindowListener {
  static final int MARGIN = 6;

  private static final int BUTTON_WIDTH = 50;
  private static final int BUTTON_HEIGHT = 14;

  /** By title, since a command's new window takes the place of its last. */
  private static final Map<String, DialogWindow> OPEN = new ConcurrentHashMap<>();

  /** A control's position and size. */
  record Box(int x, int y, int width, int height) {}

  private final XFrame frame;
  private final String title;
  private final XControlModel model;
  private final XControl dialog;
  private final Box closeButton;
  private final Language language;

  /** Makes a window whose content has a size. */
  DialogWindow(
      XComponentContext context,
      XFrame frame,
      Language language,
      String title,
      int width,
      int height) {
    this.frame = frame;
    this.title = title;
    this.language = language;
    model = Uno.service(XControlModel.class, context, "awt.UnoControlDialogModel");
    Uno.setProperty(model, "Title", title);
    Uno.setProperty(model, "Width", width + 2 * MARGIN);
    Uno.setProperty(model, "Height", height + BUTTON_HEIGHT + 3 * MARGIN);
    dialog = Uno.service(XControl.class, context, "awt.UnoControlDialog");
    dialog.setModel(model);
    closeButton = new Box(width - BUTTON_WIDTH, height + MARGIN, BUTTON_WIDTH, BUTTON_HEIGHT);
  }

  /** Adds a control of a kind such as "Edit". */
  XControl add(String kind, Box box, Map<String, Object> properties) {
    XControlModel control = Uno.make(XControlModel.class, model, "awt.UnoControl" + kind + "Model");
    Uno.setProperty(control, "PositionX", box.x() + MARGIN);
    Uno.setProperty(control, "PositionY", box.y() + MARGIN);
    Uno.setProperty(control, "Width", box.width());
    Uno.setProperty(control, "Height", box.height());
    properties.forEach((name, value) -> Uno.setProperty(control, name, value));
    XNameContainer controls = as(XNameContainer.class, model);
    String name = kind + controls.getElementNames().length;
    run(() -> controls.insertByName(name, control));
    return as(XControlContainer.class, dialog).getControl(name);
  }

  /** Adds text that can be scrolled and copied. */
  XTextComponent addText(Box box, String text) {
    Map<String, Object> properties =
        Map.of("MultiLine", true, "ReadOnly", true, "VScroll", true, "Text", text);
    return as(XTextComponent.class, add("Edit", box, properties));
  }

  void show() {
    String label = Menu.TEXTS.get("close").in(language);
    as(XButton.class, add("Button", closeButton, Map.of("Label", label))).addActionListener(this);
    DialogWindow earlier = OPEN.get(title);
    if (earlier != null) {
      earlier.close();
    }
    OPEN.put(title, this);
    XWindowPeer parent = as(XWindowPeer.class, frame.getContainerWindow());
    as(XWindow.class, dialog).setVisible(false);
    dialog.createPeer(parent.getToolkit(), parent);
    as(XTopWindow.class, dialog).addTopWindowListener(this);
    frame.addEventListener(this);
    placeOver(frame.getContainerWindow().getPosSize());
    as(XWindow.class, dialog).setVisible(true);
  }

  /** Low and to the right, where it is least likely to hide the cells that it is about. */
  private void placeOver(Rectangle parent) {
    XWindow window = as(XWindow.class, dialog);
    Rectangle own = window.getPosSize();
    int x = Math.max(0, (parent.Width - own.Width) * 3 / 4);
    int y = Math.max(0, (parent.Height - own.Height) * 2 / 3);
    window.setPosSize(x, y, 0, 0, PosSize.POS);
  }

  private void close() {
    if (OPEN.remove(title, this)) {
      frame.removeEventListener(this);
      dialog.dispose();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    close();
  }

  @Override
  public void windowClosing(EventObject event) {
    close();
  }

  /** The document's window is going, and this one must go first. */
  @Override
  public void disposing(EventObject event) {
    close();
  }

  @Override
  public void windowOpened(EventObject event) {}

  @Override
  public void windowClosed(EventObject event) {}

  @Override
  public void windowMinimized(EventObject event) {}

  @Override
  public void windowNormalized(EventObject event) {}

  @Override
  public void windowActivated(EventObject event) {}

  @Override
  public void windowDeactivated(EventObject event) {}
}
