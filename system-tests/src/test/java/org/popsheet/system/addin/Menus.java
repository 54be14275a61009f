package org.popsheet.system.addin;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XVclWindowPeer;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Uses the PopSheet menu as Calc has registered it, and reads the windows that it opens. */
record Menus(Calc calc) {
  private static final String MENU = "org.popsheet.menu";

  private XNameAccess menuBar() {
    return as(XNameAccess.class, settings(calc, "Addons/AddonUI/OfficeMenuBar", Map.of()));
  }

  /** A node of Calc's configuration. */
  static Object settings(Calc calc, String path, Map<String, String> more) {
    Object provider = calc.service("com.sun.star.configuration.ConfigurationProvider");
    Map<String, String> options = new HashMap<>(more);
    options.put("nodepath", "/org.openoffice.Office." + path);
    return call(
        () ->
            as(XMultiServiceFactory.class, provider)
                .createInstanceWithArguments(
                    "com.sun.star.configuration.ConfigurationAccess", Uno.options(options)));
  }

  boolean exists() {
    return menuBar().hasByName(MENU);
  }

  /** The entry that some titles lead to from the menu bar. */
  Object entry(String... titles) {
    Object entry = call(() -> menuBar().getByName(MENU));
    for (String title : titles) {
      entry = items(entry).stream().filter(i -> title(i).equals(title)).findAny().orElseThrow();
    }
    return entry;
  }

  static List<Object> items(Object entry) {
    XNameAccess submenu = as(XNameAccess.class, property(entry, "Submenu"));
    return Arrays.stream(submenu.getElementNames())
        .sorted()
        .map(name -> call(() -> submenu.getByName(name)))
        .toList();
  }

  static String title(Object entry) {
    return ((String) property(entry, "Title")).replace("~", "");
  }

  /** Chooses a command in a document's window. */
  void choose(Document document, String... titles) {
    dispatch(document, (String) property(entry(titles), "URL"));
  }

  void dispatch(Document document, String url) {
    XFrame frame = as(XModel.class, document.model()).getCurrentController().getFrame();
    frame.activate();
    as(XDispatchHelper.class, calc.service("com.sun.star.frame.DispatchHelper"))
        .executeDispatch(
            as(XDispatchProvider.class, frame), url, "_self", 0, Uno.options(Map.of()));
  }

  /** The controls of one type in the open windows of ours, in the order in which they were made. */
  <T> List<T> controls(Class<T> type) {
    return windows()
        .flatMap(window -> children(as(XAccessible.class, window).getAccessibleContext()))
        .map(control -> UnoRuntime.queryInterface(type, control))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The open windows of ours. */
  Stream<XTopWindow> windows() {
    XExtendedToolkit toolkit = as(XExtendedToolkit.class, calc.service("com.sun.star.awt.Toolkit"));
    return IntStream.range(0, toolkit.getTopWindowCount())
        .mapToObj(i -> call(() -> toolkit.getTopWindow(i)))
        .filter(Objects::nonNull)
        .filter(window -> windowTitle(window).startsWith("PopSheet"));
  }

  static String windowTitle(XTopWindow window) {
    return String.valueOf(as(XVclWindowPeer.class, window).getProperty("Title"));
  }

  /** By reflection, since the indexes are of type int until LibreOffice 7.4, and long after it. */
  private static Stream<XAccessible> children(XAccessibleContext parent) {
    Method count = call(() -> XAccessibleContext.class.getMethod("getAccessibleChildCount"));
    Method child =
        call(() -> XAccessibleContext.class.getMethod("getAccessibleChild", count.getReturnType()));
    return IntStream.range(0, ((Number) call(() -> count.invoke(parent))).intValue())
        .mapToObj(i -> (XAccessible) call(() -> child.invoke(parent, i)));
  }

  /** The main text of the window that is open. */
  String text() {
    List<XTextComponent> texts = controls(XTextComponent.class);
    return texts.get(texts.size() - 1).getText();
  }
}
