package org.popsheet.calc.internal.menu.fill;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.awt.AdjustmentEvent;
import com.sun.star.awt.FocusEvent;
import com.sun.star.awt.ScrollBarOrientation;
import com.sun.star.awt.XAdjustmentListener;
import com.sun.star.awt.XComboBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XFocusListener;
import com.sun.star.awt.XScrollBar;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindow2;
import com.sun.star.lang.EventObject;
import com.sun.star.style.VerticalAlignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.menu.jobs.JobForm;

/** Shows questions as labelled combo boxes, two to a row, with a scroll bar if there are many. */
final class QuestionGrid {
  static final int ROWS = 6;

  private static final int COLUMNS = 2;
  private static final int VISIBLE_ROWS = 5;
  private static final int ROW_HEIGHT = 19;
  private static final int BOX_WIDTH = 88;
  private static final int BOX_HEIGHT = 13;
  private static final int BAR_WIDTH = 8;
  private static final short LINES = 12;

  private record Slot(XControl label, XControl box) {
    XTextComponent text() {
      return as(XTextComponent.class, box);
    }
  }

  private final JobForm form;
  private final Answers answers;
  private final Runnable answered;
  private final List<Slot> slots = new ArrayList<>();
  private final XControl bar;
  private boolean updating;

  /** Adds the grid to a form. The action runs whenever the user changes an answer. */
  QuestionGrid(JobForm form, Answers answers, Runnable answered) {
    this.form = form;
    this.answers = answers;
    this.answered = answered;
    Box room = form.addRows(ROWS);
    int width = (room.width() - BAR_WIDTH) / COLUMNS;
    for (int i = 0; i < VISIBLE_ROWS * COLUMNS; i++) {
      addSlot(
          new Box(
              i % COLUMNS * width,
              room.y() + i / COLUMNS * ROW_HEIGHT,
              width - JobForm.GAP,
              ROW_HEIGHT));
    }
    bar =
        form.dialog()
            .add(
                "ScrollBar",
                new Box(room.width() - BAR_WIDTH, room.y(), BAR_WIDTH, room.height()),
                Map.of(
                    "Orientation",
                    ScrollBarOrientation.VERTICAL,
                    "Tabstop",
                    true,
                    "LiveScroll",
                    true,
                    "VisibleSize",
                    VISIBLE_ROWS,
                    "BlockIncrement",
                    VISIBLE_ROWS));
    Uno.setProperty(bar.getModel(), "ScrollValue", 0); // It has none until then.
    as(XScrollBar.class, bar).addAdjustmentListener(new Moves(() -> show(true)));
    show(true);
  }

  private void addSlot(Box room) {
    int labelWidth = room.width() - BOX_WIDTH;
    XControl label =
        form.dialog()
            .add(
                "FixedText",
                new Box(room.x(), room.y(), labelWidth - 2, room.height() - 1),
                Map.of(
                    "MultiLine", true, "VerticalAlign", VerticalAlignment.MIDDLE, "NoLabel", true));
    XControl box =
        form.dialog()
            .add(
                "ComboBox",
                new Box(room.x() + labelWidth, room.y() + 2, BOX_WIDTH, BOX_HEIGHT),
                Map.of("Dropdown", true, "LineCount", LINES, "Autocomplete", false));
    int index = slots.size();
    Slot slot = new Slot(label, box);
    slots.add(slot);
    slot.text().addTextListener(form.dialog().listener(() -> changed(index)));
    as(XWindow.class, box).addFocusListener(new Moves(() -> show(false)));
  }

  private void changed(int index) {
    int position = first() + index;
    if (!updating && position < answers.questions().size()) {
      Question question = answers.questions().get(position);
      String text = slots.get(index).text().getText();
      if (!text.equals(answers.text(question))) {
        answers.give(question, text);
        answered.run();
      }
    }
  }

  private int first() {
    return COLUMNS * (Integer) Uno.property(bar.getModel(), "ScrollValue");
  }

  /** Shows the present questions and answers. */
  void refresh() {
    show(false);
  }

  /** A box that is being typed in keeps its text, unless it is to show another question. */
  private void show(boolean scrolled) {
    if (!form.isOpen() || updating) {
      return;
    }
    updating = true;
    try {
      List<Question> questions = answers.questions();
      int rows = (questions.size() + COLUMNS - 1) / COLUMNS;
      Uno.setProperty(bar.getModel(), "ScrollValueMax", Math.max(rows, VISIBLE_ROWS));
      Uno.setProperty(bar.getModel(), "EnableVisible", rows > VISIBLE_ROWS);
      if (first() / COLUMNS > Math.max(0, rows - VISIBLE_ROWS)) {
        Uno.setProperty(bar.getModel(), "ScrollValue", 0);
      }
      for (int i = 0; i < slots.size(); i++) {
        Slot slot = slots.get(i);
        boolean used = first() + i < questions.size();
        if (used) {
          show(slot, questions.get(first() + i), scrolled);
        }
        Uno.setProperty(slot.label().getModel(), "EnableVisible", used);
        Uno.setProperty(slot.box().getModel(), "EnableVisible", used);
      }
    } finally {
      updating = false;
    }
  }

  private void show(Slot slot, Question question, boolean scrolled) {
    String label = question.label().in(form.window().language());
    boolean same = !scrolled && label.equals(Uno.property(slot.label().getModel(), "Label"));
    boolean typing = same && as(XWindow2.class, slot.box()).hasFocus();
    String text = typing ? slot.text().getText() : answers.text(question);
    Uno.setProperty(slot.label().getModel(), "Label", label);
    Uno.setProperty(slot.box().getModel(), "HelpText", label);
    String[] items = question.items();
    if (!Arrays.equals(items, as(XComboBox.class, slot.box()).getItems())) {
      Uno.setProperty(slot.box().getModel(), "StringItemList", items);
    }
    if (!text.equals(slot.text().getText())) {
      Uno.setProperty(slot.box().getModel(), "Text", text);
    }
  }

  /** Hears the scroll bar move, or the focus leave a box. */
  private final class Moves implements XAdjustmentListener, XFocusListener {
    private final Runnable action;

    Moves(Runnable action) {
      this.action = action;
    }

    @Override
    public void adjustmentValueChanged(AdjustmentEvent event) {
      form.window().runLater(action);
    }

    @Override
    public void focusLost(FocusEvent event) {
      form.window().runLater(action);
    }

    @Override
    public void focusGained(FocusEvent event) {}

    @Override
    public void disposing(EventObject event) {}
  }
}
