package org.popsheet.workbook.spreadsheet.xlsx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The files ("parts") inside an .xlsx, by path, and the relationships by which one points to
 * another. For example, {@code related("xl/workbook.xml", "worksheet")} gives the sheets' paths.
 */
public final class XlsxPackage {
  /** The path of the package itself, as the owner of relationships. */
  public static final String ROOT = "";

  public static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  static final String CONTENT_TYPES = "[Content_Types].xml";

  private final Map<String, PackagePart> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** A relationship to a part; {@code kind} is the last word of its type, such as "chart". */
  public record Link(String id, String kind, String path) {}

  XlsxPackage(Map<String, PackagePart> parts) {
    this.parts.putAll(parts);
  }

  /** A package with nothing in it. */
  public static XlsxPackage empty() {
    XlsxPackage empty = new XlsxPackage(Map.of());
    String links = "application/vnd.openxmlformats-package.relationships+xml";
    empty.put(
        CONTENT_TYPES,
        XmlElement.of(
                "Types", "xmlns", "http://schemas.openxmlformats.org/package/2006/content-types")
            .plus(XmlElement.of("Default", "Extension", "rels", "ContentType", links)));
    return empty;
  }

  public XlsxPackage copy() {
    return new XlsxPackage(parts);
  }

  Map<String, PackagePart> all() {
    return parts;
  }

  public boolean has(String path) {
    return parts.containsKey(path);
  }

  public byte[] bytes(String path) {
    return part(path).bytes();
  }

  public XmlElement xml(String path) {
    return part(path).xml();
  }

  private PackagePart part(String path) {
    PackagePart part = parts.get(path);
    if (part == null) {
      throw new IllegalArgumentException(path);
    }
    return part;
  }

  public void put(String path, XmlElement xml) {
    parts.put(path, new PackagePart(xml));
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged part keeps its bytes.
  public void edit(String path, UnaryOperator<XmlElement> change) {
    XmlElement changed = change.apply(xml(path));
    if (changed != xml(path)) {
      put(path, changed);
    }
  }

  /** The relationships from a part to others in the package. */
  public List<Link> links(String from) {
    return !has(relationshipsPath(from))
        ? List.of()
        : xml(relationshipsPath(from)).children().stream()
            .filter(link -> !link.get("TargetMode").equals("External"))
            .map(link -> new Link(link.get("Id"), kind(link), resolve(from, link.get("Target"))))
            .filter(link -> has(link.path()))
            .toList();
  }

  /** The paths of the parts of one kind that a part points to. */
  public List<String> related(String from, String kind) {
    return links(from).stream().filter(link -> link.kind().equals(kind)).map(Link::path).toList();
  }

  /**
   * Adds a part and a relationship to it.
   *
   * @param pattern its path, with "#" where a number goes to keep it apart from others
   */
  public Link add(String from, String kind, String pattern, String contentType, XmlElement xml) {
    String path = pattern.replace("#", "1");
    for (int n = 2; has(path) && pattern.contains("#"); n++) {
      path = pattern.replace("#", Integer.toString(n));
    }
    put(path, xml);
    retype(path, contentType);

    XmlElement links = relationships(from);
    List<String> taken = links.children().stream().map(link -> link.get("Id")).toList();
    int n = taken.size() + 1;
    while (taken.contains("rId" + n)) {
      n++;
    }
    String folder = folder(from);
    String target =
        path.startsWith(folder) ? path.substring(folder.length()) : pathToRoot(folder) + path;
    String type = RELATIONSHIPS + "/" + kind;
    put(
        relationshipsPath(from),
        links.plus(links.make("Relationship", "Id", "rId" + n, "Type", type, "Target", target)));
    return new Link("rId" + n, kind, path);
  }

  /** Adds relationships to addresses outside the package, and returns their ids. */
  public List<String> addHyperlinks(String from, Collection<String> addresses) {
    XmlElement links = relationships(from);
    List<XmlElement> all = new ArrayList<>(links.children());
    List<String> ids = new ArrayList<>();
    for (String address : addresses) {
      String id = "link" + all.size();
      ids.add(id);
      all.add(
          links
              .make("Relationship", "Id", id, "Type", RELATIONSHIPS + "/hyperlink")
              .with("Target", address)
              .with("TargetMode", "External"));
    }
    if (!ids.isEmpty()) {
      put(relationshipsPath(from), links.withChildren(all));
    }
    return ids;
  }

  private XmlElement relationships(String from) {
    String namespace = "http://schemas.openxmlformats.org/package/2006/relationships";
    return has(relationshipsPath(from))
        ? xml(relationshipsPath(from))
        : XmlElement.of("Relationships", "xmlns", namespace);
  }

  /** Removes some of a part's relationships, and every part that can then no longer be reached. */
  public void unlink(String from, Predicate<Link> unwanted) {
    List<String> ids = links(from).stream().filter(unwanted).map(Link::id).toList();
    if (ids.isEmpty()) {
      return;
    }
    Set<String> lost = reachable();
    edit(relationshipsPath(from), links -> links.without(link -> ids.contains(link.get("Id"))));
    lost.removeAll(reachable());
    for (String path : lost) {
      parts.remove(path);
      parts.remove(relationshipsPath(path));
      edit(
          CONTENT_TYPES,
          types -> types.without(t -> t.get("PartName").equalsIgnoreCase("/" + path)));
    }
  }

  /** Changes what a part is declared to be. */
  public void retype(String path, String contentType) {
    XmlElement types =
        xml(CONTENT_TYPES).without(type -> type.get("PartName").equalsIgnoreCase("/" + path));
    put(
        CONTENT_TYPES,
        types.plus(types.make("Override", "PartName", "/" + path, "ContentType", contentType)));
  }

  private Set<String> reachable() {
    Set<String> seen = new HashSet<>();
    Deque<String> next = new ArrayDeque<>(List.of(ROOT));
    while (!next.isEmpty()) {
      links(next.pop()).stream().map(Link::path).filter(seen::add).forEach(next::push);
    }
    return seen;
  }

  private static String kind(XmlElement link) {
    return link.get("Type").substring(link.get("Type").lastIndexOf('/') + 1);
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String pathToRoot(String folder) {
    return "../".repeat(folder.length() - folder.replace("/", "").length());
  }

  private static String relationshipsPath(String path) {
    return folder(path) + "_rels/" + path.substring(folder(path).length()) + ".rels";
  }

  private static String resolve(String from, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder(from) + target).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
