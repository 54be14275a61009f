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
public record Xml(String name, Map<String, String> attributes, List<Xml> children, String text) {
  /** An empty element with the given attribute names and values. */
  public static Xml of(String name, String... attributes) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < attributes.length; i += 2) {
      map.put(attributes[i], attributes[i + 1]);
    }
    return new Xml(name, map, List.of(), "");
  }

  /** A new element in this one's namespace. */
  public Xml make(String localName, String... attributes) {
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

  public Optional<Xml> child(String localName) {
    for (Xml child : children) {
      if (child.is(localName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** A child's text, or "" if there is no such child. */
  public String textOf(String localName) {
    return child(localName).map(Xml::text).orElse("");
  }

  /** The elements of a name at any depth, outermost only. */
  public List<Xml> find(String localName) {
    List<Xml> found = new ArrayList<>();
    for (Xml child : children) {
      found.addAll(child.is(localName) ? List.of(child) : child.find(localName));
    }
    return found;
  }

  /** With an attribute set, or taken away if the value is "". */
  public Xml with(String attribute, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.compute(attribute, (key, old) -> value.toString().isEmpty() ? null : value.toString());
    return new Xml(name, changed, children, text);
  }

  public Xml withText(Object newText) {
    return new Xml(name, attributes, List.of(), newText.toString());
  }

  public Xml withChildren(List<Xml> newChildren) {
    return new Xml(name, attributes, newChildren, "");
  }

  public Xml plus(Xml... more) {
    List<Xml> all = new ArrayList<>(children);
    all.addAll(List.of(more));
    return withChildren(all);
  }

  public Xml without(Predicate<Xml> unwanted) {
    return withChildren(children.stream().filter(unwanted.negate()).toList());
  }

  /** With a child in place of its namesake, and before any of those that the schema puts later. */
  public Xml put(Xml child, String... later) {
    List<Xml> all = new ArrayList<>(without(old -> old.is(child.localName())).children());
    int at = 0;
    while (at < all.size() && !List.of(later).contains(all.get(at).localName())) {
      at++;
    }
    all.add(at, child);
    return withChildren(all);
  }

  /** With every element changed, from the leaves up; the same object if none is. */
  @SuppressWarnings("ReferenceEquality") // Identity is what keeps unchanged parts shared.
  public Xml map(UnaryOperator<Xml> change) {
    List<Xml> changed = null;
    for (int i = 0; i < children.size(); i++) {
      Xml child = children.get(i).map(change);
      if (child != children.get(i)) {
        changed = changed == null ? new ArrayList<>(children) : changed;
        changed.set(i, child);
      }
    }
    return change.apply(changed == null ? this : withChildren(changed));
  }

  /** With every element of one name changed. */
  public Xml map(String localName, UnaryOperator<Xml> change) {
    return map(element -> element.is(localName) ? change.apply(element) : element);
  }
}
