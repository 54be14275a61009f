package org.popsheet.calc.internal.dialog;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.TextEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XTextListener;
import com.sun.star.awt.XTopWindowListener;
import com.sun.star.lang.EventObject;

/** UNO's listeners, each of which runs one action. */
public final class Listeners {
  private Listeners() {}

  /** For a button, a list, a check box or a text field. */
  public static final class Change implements XActionListener, XItemListener, XTextListener {
    private final CalcWindow window;
    private final Runnable action;

    public Change(CalcWindow window, Runnable action) {
      this.window = window;
      this.action = action;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      window.runShowingFaults(action);
    }

    @Override
    public void itemStateChanged(ItemEvent event) {
      window.runShowingFaults(action);
    }

    @Override
    public void textChanged(TextEvent event) {
      window.runShowingFaults(action);
    }

    @Override
    public void disposing(EventObject event) {}
  }

  /** For a window that the user closes, or that goes because its owner does. */
  static final class Closing implements XTopWindowListener {
    private final Runnable action;

    Closing(Runnable action) {
      this.action = action;
    }

    @Override
    public void windowClosing(EventObject event) {
      action.run();
    }

    @Override
    public void disposing(EventObject event) {
      action.run();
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
}
