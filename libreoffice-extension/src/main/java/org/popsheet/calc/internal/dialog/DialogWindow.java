package org.popsheet.calc.internal.dialog;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.run;
import static org.popsheet.calc.internal.dialog.CalcWindow.TEXTS;

import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.container.XNameContainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Message;

/**
 * A dialog which can stay open while the user works on the sheet. Add its controls in the order in
 * which Tab should visit them, then {@link #show} it. Under them come the {@linkplain #addAction
 * actions} and a button that closes it, as Escape does.
 */
public final class DialogWindow {
  public static final int MARGIN = 6;
  public static final int BUTTON_HEIGHT = 14;

  private static final int BUTTON_WIDTH = 56;

  /** By title, since a command's new window takes the place of its last. */
  private static final Map<String, DialogWindow> OPEN = new ConcurrentHashMap<>();

  private final CalcWindow owner;
  private final String title;
  private final XControlModel model;
  private final XControl dialog;
  private final Box content;
  private final Listeners.Closing closing = new Listeners.Closing(this::close);
  private final List<Runnable> closeActions = new ArrayList<>();
  private final List<XControl> footer = new ArrayList<>();

  /** Makes a window whose content has a size. */
  public DialogWindow(CalcWindow owner, Message title, int width, int height) {
    this.owner = owner;
    this.title = title.in(owner.language());
    content = new Box(0, 0, width, height);
    model = Uno.service(XControlModel.class, owner.context(), "awt.UnoControlDialogModel");
    Uno.setProperty(model, "Title", this.title);
    Uno.setProperty(model, "Width", width + 2 * MARGIN);
    Uno.setProperty(model, "Height", height + BUTTON_HEIGHT + 3 * MARGIN);
    dialog = Uno.service(XControl.class, owner.context(), "awt.UnoControlDialog");
    dialog.setModel(model);
  }

  /** Adds a control of any of UNO's kinds, such as "Edit", "CheckBox" or "ProgressBar". */
  public XControl add(String kind, Box box, Map<String, Object> properties) {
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

  /** Adds wrapped text. A ~ marks the key that leads to the next control. */
  public XControl addLabel(Box box, Message text) {
    return add("FixedText", box, Map.of("Label", text.in(owner.language()), "MultiLine", true));
  }

  /** Adds text that can be scrolled and copied. */
  public XTextComponent addText(Box box, String text) {
    Map<String, Object> properties =
        Map.of("MultiLine", true, "ReadOnly", true, "VScroll", true, "Text", text);
    return as(XTextComponent.class, add("Edit", box, properties));
  }

  public XListBox addList(Box box, List<String> items) {
    Map<String, Object> properties = Map.of("StringItemList", items.toArray(String[]::new));
    return as(XListBox.class, add("ListBox", box, properties));
  }

  public XControl addButton(Box box, Message label, Runnable action) {
    XControl button = add("Button", box, Map.of("Label", label.in(owner.language())));
    as(XButton.class, button).addActionListener(listener(action));
    return button;
  }

  /** Adds a button to the bottom row, after every other control. Enter presses the first. */
  public XControl addAction(Message label, Runnable action) {
    Box box = new Box(0, content.height() + MARGIN, BUTTON_WIDTH, BUTTON_HEIGHT);
    XControl button = addButton(box, label, action);
    Uno.setProperty(button.getModel(), "DefaultButton", footer.isEmpty());
    footer.add(button);
    return button;
  }

  /** A listener for any control's changes. */
  public Listeners.Change listener(Runnable action) {
    return new Listeners.Change(owner, action);
  }

  /** Runs an action as the window closes, for whatever reason. */
  public void onClose(Runnable action) {
    closeActions.add(action);
  }

  /** Shows the window with a Close button. */
  public void show() {
    show(TEXTS.get("close"));
  }

  /** Shows the window with a Cancel button. */
  public void showWithCancel() {
    show(TEXTS.get("cancel"));
  }

  private void show(Message closeLabel) {
    addAction(closeLabel, this::close);
    for (int i = 0; i < footer.size(); i++) {
      int x = content.width() + 2 * MARGIN - (footer.size() - i) * (BUTTON_WIDTH + MARGIN);
      Uno.setProperty(footer.get(i).getModel(), "PositionX", x);
    }
    DialogWindow earlier = OPEN.get(title);
    if (earlier != null) {
      earlier.close();
    }
    OPEN.put(title, this);
    XWindowPeer parent = as(XWindowPeer.class, owner.frame().getContainerWindow());
    as(XWindow.class, dialog).setVisible(false);
    dialog.createPeer(parent.getToolkit(), parent);
    as(XTopWindow.class, dialog).addTopWindowListener(closing);
    owner.frame().addEventListener(closing); // This window must go before the document's does.
    placeOver(owner.frame().getContainerWindow().getPosSize());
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

  /** Brings the window to the front, and gives one of its controls the keyboard. */
  public void focus(Object control) {
    as(XTopWindow.class, dialog).toFront();
    as(XWindow.class, control).setFocus();
  }

  public void close() {
    if (OPEN.remove(title, this)) {
      owner.frame().removeEventListener(closing);
      closeActions.forEach(Runnable::run);
      dialog.dispose();
    }
  }
}
