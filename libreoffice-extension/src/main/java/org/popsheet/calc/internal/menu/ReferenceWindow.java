package org.popsheet.calc.internal.menu;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.menu.ReferencePages.TEXTS;

import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.dialog.Box;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.dialog.DialogWindow;
import org.popsheet.calc.internal.menu.ReferencePages.Page;
import org.popsheet.internal.support.text.Language;

/** The function reference, in a window of Calc's own, so that it needs no browser. */
final class ReferenceWindow {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 230;
  private static final int LIST_WIDTH = 120;
  private static final int LABEL_WIDTH = 34;
  private static final int FIELD_HEIGHT = 12;

  private final List<Page> pages;
  private final Language language;
  private final XTextComponent search;
  private final XListBox list;
  private final XTextComponent text;
  private List<Page> listed = List.of();

  private ReferenceWindow(DialogWindow window, List<Page> pages, Language language) {
    this.pages = pages;
    this.language = language;
    String label = TEXTS.get("search").in(language);
    window.add("FixedText", new Box(0, 2, LABEL_WIDTH, FIELD_HEIGHT - 2), Map.of("Label", label));
    Box field = new Box(LABEL_WIDTH, 0, LIST_WIDTH - LABEL_WIDTH, FIELD_HEIGHT);
    search = as(XTextComponent.class, window.add("Edit", field, Map.of()));
    Box below = new Box(0, FIELD_HEIGHT + 3, LIST_WIDTH, HEIGHT - FIELD_HEIGHT - 3);
    list = as(XListBox.class, window.add("ListBox", below, Map.of()));
    int left = LIST_WIDTH + DialogWindow.MARGIN;
    text = window.addText(new Box(left, 0, WIDTH - left, HEIGHT), "");
  }

  static void show(CalcWindow owner) {
    Language language = owner.language();
    List<Page> pages = new ReferencePages(owner.model(), language).pages();
    DialogWindow window = new DialogWindow(owner, TEXTS.get("reference.title"), WIDTH, HEIGHT);
    ReferenceWindow reference = new ReferenceWindow(window, pages, language);
    reference.search.addTextListener(window.listener(reference::listMatches));
    reference.list.addItemListener(window.listener(reference::showChosen));
    window.show();
    reference.listMatches();
  }

  /** Pages with the words in their title come before those that only mention them. */
  private void listMatches() {
    String words = search.getText();
    listed =
        pages.stream()
            .filter(page -> page.titleContains(words) || page.mentions(words))
            .sorted(Comparator.comparing(page -> !page.titleContains(words)))
            .toList();
    list.removeItems((short) 0, list.getItemCount());
    list.addItems(listed.stream().map(Page::title).toArray(String[]::new), (short) 0);
    if (listed.isEmpty()) {
      text.setText(TEXTS.get("noMatch", words).in(language));
    } else {
      list.selectItemPos((short) 0, true);
      text.setText(listed.get(0).text());
    }
  }

  private void showChosen() {
    int chosen = list.getSelectedItemPos();
    if (chosen >= 0 && chosen < listed.size()) {
      text.setText(listed.get(chosen).text());
    }
  }
}
