package org.popsheet.calc.internal.build;

import static org.popsheet.calc.internal.build.XcuElements.group;
import static org.popsheet.calc.internal.build.XcuElements.member;
import static org.popsheet.calc.internal.build.XcuElements.property;
import static org.popsheet.calc.internal.menu.Commands.LABELS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.calc.internal.menu.Commands;
import org.popsheet.calc.internal.menu.Menu;
import org.popsheet.internal.support.text.Message;
import org.popsheet.templates.Topic;
import org.popsheet.templates.Worksheets;

/** Writes Addons.xcu: the PopSheet menu. */
final class MenuXcuWriter {
  /** All the numbers have three digits, so that the items' names sort in their order. */
  private static final int FIRST_ITEM_NUMBER = 100;

  private static final String CALC_ONLY =
      property("Context", "com.sun.star.sheet.SpreadsheetDocument");

  /** A Basic macro, so that it works where Java does not. */
  private static final String INSTALLATION_CHECK = "macro:///PopSheet.Installation.ShowReport";

  private MenuXcuWriter() {}

  static String xcu() {
    List<String> topics = Stream.of(Topic.values()).map(MenuXcuWriter::worksheetsOf).toList();
    List<String> items = new ArrayList<>(List.of(submenu(LABELS.get("new"), topics)));
    Commands.ALL.forEach(entry -> items.add(command(entry.name(), entry.label())));
    items.add(item(INSTALLATION_CHECK, LABELS.get("installation")));
    String menu = submenu(LABELS.get("menu"), items);
    return XcuElements.file(
        "Addons", group("AddonUI", group("OfficeMenuBar", member("org.popsheet.menu", menu))));
  }

  private static String worksheetsOf(Topic topic) {
    return submenu(
        topic::title,
        topic.worksheets().stream()
            .map(name -> command(Commands.NEW + name, language -> Worksheets.title(name, language)))
            .toList());
  }

  /** Calc orders the items by their nodes' names. */
  private static String submenu(Message title, List<String> items) {
    String[] nodes =
        IntStream.range(0, items.size())
            .mapToObj(i -> member("item" + (FIRST_ITEM_NUMBER + i), items.get(i)))
            .toArray(String[]::new);
    return property("Title", title) + CALC_ONLY + group("Submenu", nodes);
  }

  private static String command(String command, Message title) {
    return item(Menu.URL + command, title);
  }

  private static String item(String url, Message title) {
    return property("Title", title)
        + CALC_ONLY
        + property("URL", url)
        + property("Target", "_self");
  }
}
