package org.popsheet.workbook.spreadsheet.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * An immutable XML element, which holds either elements or text. Unlike a DOM it can be shared by
 * threads, and by the many workbooks made from one template. Elements are found by local name;
 * prefixes and namespace declarations are kept as they were written.
 */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String text) {
  /** An empty element with the given attribute names and values. */
  public static XmlElement of(String name, String... attributes) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      map.put(attributes[i], attributes[i + 1]);
    }
    return new XmlElement(name, map, List.of(), "");
  }

  /** A new element in this one's namespace. */
  public XmlElement make(String localName, String... attributes) {
    return of(name.substring(0, name.indexOf(':') + 1) + localName, attributes);
  }

  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  public boolean is(String localName) {
    int start = name.length() - localName.length();
    return name.endsWith(localName) && (start == 0 || name.charAt(start - 1) == ':');
  }

  /** An attribute, or "" if it is absent. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public int number(String attribute, int fallback) {
    return get(attribute).isEmpty() ? fallback : Integer.parseInt(get(attribute));
  }

  /** The id of the relationship that this element points to, whatever its prefix, or "". */
  public String relationship() {
    return attributes.keySet().stream()
        .filter(key -> key.endsWith(":id"))
        .findFirst()
        .map(this::get)
        .orElse("");
  }

  public Optional<XmlElement> child(String localName) {
    for (XmlElement child : children) {
      if (child.is(localName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** A child's text, or "" if there is no such child. */
  public String textOf(String localName) {
    return child(localName).map(XmlElement::text).orElse("");
  }

  /** The elements of a name at any depth, outermost only. */
  public List<XmlElement> find(String localName) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children) {
      found.addAll(child.is(localName) ? List.of(child) : child.find(localName));
    }
    return found;
  }

  /** With an attribute set, or taken away if the value is "". */
  public XmlElement with(String attribute, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.compute(attribute, (key, old) -> value.toString().isEmpty() ? null : value.toString());
    return new XmlElement(name, changed, children, text);
  }

  public XmlElement withText(Object newText) {
    return new XmlElement(name, attributes, List.of(), newText.toString());
  }

  public XmlElement withChildren(List<XmlElement> newChildren) {
    return new XmlElement(name, attributes, newChildren, "");
  }

  public XmlElement plus(XmlElement... more) {
    List<XmlElement> all = new ArrayList<>(children);
    all.addAll(List.of(more));
    return withChildren(all);
  }

  public XmlElement without(Predicate<XmlElement> unwanted) {
    return withChildren(children.stream().filter(unwanted.negate()).toList());
  }

  /** With a child in place of its namesake, and before any of those that the schema puts later. */
  public XmlElement put(XmlElement child, String... later) {
    List<XmlElement> all = new ArrayList<>(without(old -> old.is(child.localName())).children());
    int at = 0;
    while (at < all.size() && !List.of(later).contains(all.get(at).localName())) {
      at++;
    }
    all.add(at, child);
    return withChildren(all);
  }

  /** With every element changed, from the leaves up; the same object if none is. */
  @SuppressWarnings("ReferenceEquality") // Identity is what keeps unchanged parts shared.
  public XmlElement map(UnaryOperator<XmlElement> change) {
    List<XmlElement> changed = null;
    for (int i = 0; i < children.size(); i++) {
      XmlElement child = children.get(i).map(change);
      if (child != children.get(i)) {
        changed = changed == null ? new ArrayList<>(children) : changed;
        changed.set(i, child);
      }
    }
    return change.apply(changed == null ? this : withChildren(changed));
  }

  /** With every element of one name changed. */
  public XmlElement map(String localName, UnaryOperator<XmlElement> change) {
    return map(element -> element.is(localName) ? change.apply(element) : element);
  }
}
