package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.system.addin.CommandDriver.await;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.awt.XComboBox;
import com.sun.star.awt.XFixedText;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XWindow2;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XFrames;
import com.sun.star.frame.XFramesSupplier;
import com.sun.star.uno.UnoRuntime;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.system.calc.Document;

/** Fills in the form of a command that runs a job, finding each field by its label. */
record FormDriver(CommandDriver user) {
  static FormDriver open(CommandDriver user, String command) {
    user.command(command);
    return new FormDriver(user);
  }

  /** The control that follows the label with some words in it. */
  private <T> T field(Class<T> type, String words) {
    List<XAccessible> controls = new Menus(user.calc()).controls(XAccessible.class);
    for (int i = 0; i < controls.size(); i++) {
      XFixedText label = UnoRuntime.queryInterface(XFixedText.class, controls.get(i));
      if (label != null && label.getText().replace("~", "").contains(words)) {
        return as(type, controls.get(i + 1));
      }
    }
    throw new AssertionError("No field is labelled " + words + ". The form says: " + user.text());
  }

  void type(String label, Object text) {
    field(XTextComponent.class, label).setText(text.toString());
    user.settle();
  }

  String typed(String label) {
    return field(XTextComponent.class, label).getText();
  }

  void choose(String label, String start) {
    XListBox list = field(XListBox.class, label);
    List<String> items = List.of(list.getItems());
    assertThat(items).anyMatch(item -> item.startsWith(start));
    list.selectItem(
        items.stream().filter(item -> item.startsWith(start)).findFirst().orElseThrow(), true);
    user.settle();
  }

  List<String> offered(String label) {
    return List.of(field(XComboBox.class, label).getItems());
  }

  String chosen(String label) {
    return field(XListBox.class, label).getSelectedItem();
  }

  /** The form's messages, once they hold some words. They never name a command-line option. */
  String awaitText(String words) {
    try {
      await(words, () -> user.text().contains(words));
    } catch (AssertionError timeout) {
      throw new AssertionError("Waited for \"" + words + "\", but read: " + user.text(), timeout);
    }
    user.settle();
    assertThat(user.text()).doesNotContainPattern("(^|\\s)(--\\w|-o\\b)");
    return user.text();
  }

  /** Presses a button, and gives the document that the job ends by opening. */
  Document pressToOpen(String button) {
    XFrames frames = as(XFramesSupplier.class, user.calc().desktop()).getFrames();
    List<XFrame> before = list(frames);
    user.press(button);
    await("a new window", () -> frames.getCount() > before.size());
    user.settle();
    XFrame frame =
        list(frames).stream().filter(one -> !before.contains(one)).findAny().orElseThrow();
    await(
        "its document",
        () ->
            frame.getController() != null
                && as(XWindow2.class, frame.getContainerWindow()).isVisible());
    user.settle();
    return new Document(frame.getController().getModel());
  }

  private static List<XFrame> list(XFrames frames) {
    return IntStream.range(0, frames.getCount())
        .mapToObj(i -> as(XFrame.class, call(() -> frames.getByIndex(i))))
        .toList();
  }
}
