package org.popsheet.calc.internal.build;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;

/** Writes the parts of LibreOffice's configuration files. */
final class XcuElements {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
          oor:package="org.openoffice.Office" oor:name="%s">
      %s</oor:component-data>
      """;

  private XcuElements() {}

  static String file(String component, String content) {
    return FILE.formatted(component, content);
  }

  /** A node that the schema already has. */
  static String group(String name, String... content) {
    return node("oor:name=\"" + name + "\"", content);
  }

  /** A new member of a set. */
  static String member(String name, String... content) {
    return node("oor:name=\"" + name + "\" oor:op=\"replace\"", content);
  }

  static String property(String name, String value) {
    return prop(name, "<value>" + escape(value) + "</value>");
  }

  /** Calc takes "pt" for both Portuguese interfaces, and "en" for every other. */
  static String property(String name, Message text) {
    return prop(
        name,
        Arrays.stream(Language.values())
            .map(l -> "<value xml:lang=\"" + l.code() + "\">" + escape(text.in(l)) + "</value>")
            .collect(Collectors.joining()));
  }

  private static String node(String attributes, String... content) {
    return "<node " + attributes + ">\n" + String.join("", content).indent(2) + "</node>\n";
  }

  private static String prop(String name, String values) {
    return "<prop oor:name=\"" + name + "\">" + values + "</prop>\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\n", " ");
  }
}
