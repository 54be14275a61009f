package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;

/** A form's row with a drop-down list of values. */
public final class ChoiceField<T> {
  private static final short LINES = 20;

  private final JobForm form;
  private final XControl control;
  private final XListBox list;
  private List<T> values = List.of();

  public ChoiceField(JobForm form, Message label) {
    this.form = form;
    control =
        form.dialog()
            .add("ListBox", form.addRow(label), Map.of("Dropdown", true, "LineCount", LINES));
    list = as(XListBox.class, control);
    onChoice(form::edited);
  }

  /** Runs an action when the user chooses, but not when {@link #offer} or {@link #select} does. */
  public void onChoice(Runnable action) {
    list.addItemListener(form.dialog().listener(action));
  }

  /** Replaces the list. With fewer than two values there is nothing to choose, and it is greyed. */
  public void offer(List<T> offered, Function<T, Message> label, @Nullable T selected) {
    values = List.copyOf(offered);
    Language language = form.window().language();
    String[] items =
        values.stream().map(label).map(text -> text.in(language)).toArray(String[]::new);
    if (!Arrays.equals(items, list.getItems())) {
      Uno.setProperty(control.getModel(), "StringItemList", items);
    }
    Uno.setProperty(control.getModel(), "Enabled", values.size() > 1);
    if (selected != null) {
      select(selected);
    }
  }

  public void select(T value) {
    short[] positions = {(short) values.indexOf(value)};
    Uno.setProperty(control.getModel(), "SelectedItems", positions);
  }

  public Optional<T> selected() {
    int position = list.getSelectedItemPos();
    return position >= 0 && position < values.size()
        ? Optional.of(values.get(position))
        : Optional.empty();
  }
}
