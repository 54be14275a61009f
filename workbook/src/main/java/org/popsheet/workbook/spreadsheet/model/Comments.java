package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * Adds, removes and moves the comments that pop up over cells. A file keeps a comment's text in one
 * part and the box that shows it in another, and this class keeps the two in step.
 */
public final class Comments {
  /** Excel gives shape ids to each sheet in blocks of this size. */
  private static final int SHAPE_IDS_PER_SHEET = 1024;

  /** Added boxes are numbered from the middle of a sheet's ids, clear of the author's own. */
  private static final int FIRST_ADDED_SHAPE_ID = 500;

  /** A box's far corner lies this many rows and columns from its cell: room for a few sentences. */
  private static final int BOX_CELLS = 5;

  private static final String VML = "application/vnd.openxmlformats-officedocument.vmlDrawing";
  private static final String[] ELEMENTS_AFTER_LEGACY_DRAWING = {
    "legacyDrawingHF",
    "drawingHF",
    "picture",
    "oleObjects",
    "controls",
    "webPublishItems",
    "tableParts",
    "extLst"
  };
  private static final Map<String, String> NAMESPACES =
      Map.of("v", "vml", "o", "office:office", "x", "office:excel");

  private Comments() {}

  /** Adds a comment to a cell, after any that it has. */
  public static void add(Workbook book, Sheet sheet, Area cell, String text) {
    XlsxPackage parts = book.parts();
    String path =
        parts.related(sheet.path(), "comments").stream()
            .findFirst()
            .orElseGet(() -> newList(parts, sheet));
    XmlElement all = parts.xml(path);
    String ref = cell.toString();
    boolean has = all.find("comment").stream().anyMatch(comment -> comment.get("ref").equals(ref));
    XmlElement run = all.make("r").plus(SharedStrings.text(all, (has ? "\n" : "") + text));
    if (has) {
      parts.put(
          path,
          all.map("comment", c -> c.get("ref").equals(ref) ? c.map("text", t -> t.plus(run)) : c));
      return;
    }
    XmlElement author = all.make("author").withText("PopSheet");
    XmlElement signed =
        all.find("author").contains(author) ? all : all.map("authors", list -> list.plus(author));
    XmlElement comment =
        all.make("comment", "ref", ref)
            .with("authorId", signed.find("author").indexOf(author))
            .plus(all.make("text").plus(run));
    parts.put(path, signed.map("commentList", list -> list.plus(comment)));
    addBox(book, sheet, cell);
  }

  /** Removes every comment that says just this. */
  public static void remove(Workbook book, String text) {
    for (Sheet sheet : book.sheets()) {
      for (String path : book.parts().related(sheet.path(), "comments")) {
        List<XmlElement> unwanted =
            book.parts().xml(path).find("comment").stream()
                .filter(
                    c ->
                        c.find("t").stream()
                            .map(XmlElement::text)
                            .collect(Collectors.joining())
                            .equals(text))
                .toList();
        if (!unwanted.isEmpty()) {
          List<Area> cells =
              unwanted.stream().map(comment -> Area.parse(comment.get("ref"))).toList();
          book.parts()
              .edit(path, all -> all.map("commentList", list -> list.without(unwanted::contains)));
          moveBoxes(book, sheet, cell -> Optional.of(cell).filter(at -> !cells.contains(at)));
        }
      }
    }
  }

  /** Moves the boxes of a sheet's comments to other cells, or removes them. */
  public static void moveBoxes(Workbook book, Sheet sheet, Function<Area, Optional<Area>> move) {
    for (String path : book.parts().related(sheet.path(), "vmlDrawing")) {
      try {
        book.parts()
            .edit(
                path,
                all ->
                    all.withChildren(
                        all.children().stream()
                            .flatMap(shape -> moved(shape, move).stream())
                            .toList()));
      } catch (IllegalArgumentException notXml) {
        // Old Excel wrote unclosed tags here. A comment whose box is not found gets the usual one.
      }
    }
  }

  private static Optional<XmlElement> moved(XmlElement shape, Function<Area, Optional<Area>> move) {
    XmlElement data =
        shape.child("ClientData").filter(d -> d.child("Row").isPresent()).orElse(null);
    if (data == null) {
      return Optional.of(shape);
    }
    Area old =
        Area.cell(
            Integer.parseInt(data.textOf("Row").strip()),
            Integer.parseInt(data.textOf("Column").strip()));
    return move.apply(old).map(cell -> cell.equals(old) ? shape : boxAt(shape, cell));
  }

  private static String newList(XlsxPackage parts, Sheet sheet) {
    XmlElement empty =
        XmlElement.of("comments", "xmlns", Workbook.NAMESPACE)
            .plus(XmlElement.of("authors"), XmlElement.of("commentList"));
    return parts
        .add(sheet.path(), "comments", "xl/comments#.xml", Workbook.TYPE + "comments+xml", empty)
        .path();
  }

  /** Excel shows a comment only if it has a box in the sheet's old-style drawing. */
  private static void addBox(Workbook book, Sheet sheet, Area cell) {
    XlsxPackage parts = book.parts();
    String id = sheet.frame().child("legacyDrawing").map(XmlElement::relationship).orElse("");
    XlsxPackage.Link link =
        parts.links(sheet.path()).stream()
            .filter(l -> l.id().equals(id))
            .findFirst()
            .orElseGet(() -> newBoxes(parts, sheet));
    XmlElement drawing;
    try {
      drawing = parts.xml(link.path());
    } catch (IllegalArgumentException notXml) {
      return; // Old Excel wrote unclosed tags here, and makes a box itself when it saves.
    }
    for (String prefix : List.of("v", "o", "x")) {
      drawing =
          drawing.with("xmlns:" + prefix, "urn:schemas-microsoft-com:" + NAMESPACES.get(prefix));
    }
    int number =
        SHAPE_IDS_PER_SHEET * (book.indexOf(sheet.name()) + 1)
            + FIRST_ADDED_SHAPE_ID
            + drawing.children().size();
    XmlElement data =
        XmlElement.of("x:ClientData", "ObjectType", "Note")
            .plus(
                XmlElement.of("x:Anchor"),
                XmlElement.of("x:AutoFill").withText("False"),
                XmlElement.of("x:Row"),
                XmlElement.of("x:Column"));
    XmlElement shape =
        XmlElement.of(
                "v:shape",
                "id",
                "_x0000_s" + number,
                "type",
                "#_x0000_t202",
                "fillcolor",
                "#ffffe1")
            .with("style", "position:absolute;width:200pt;height:80pt;visibility:hidden")
            .plus(XmlElement.of("v:textbox"), data);
    parts.put(link.path(), drawing.plus(boxAt(shape, cell)));
  }

  private static XlsxPackage.Link newBoxes(XlsxPackage parts, Sheet sheet) {
    XmlElement textBox =
        XmlElement.of(
                "v:shapetype", "id", "_x0000_t202", "coordsize", "21600,21600", "o:spt", "202")
            .with("path", "m,l,21600r21600,l21600,xe");
    XlsxPackage.Link link =
        parts.add(
            sheet.path(),
            "vmlDrawing",
            "xl/drawings/vmlDrawing#.vml",
            VML,
            XmlElement.of("xml").plus(textBox));
    XmlElement frame = sheet.frame();
    sheet.setFrame(
        frame.put(
            frame.make("legacyDrawing", "xmlns:r", XlsxPackage.RELATIONSHIPS, "r:id", link.id()),
            ELEMENTS_AFTER_LEGACY_DRAWING));
    return link;
  }

  /** A comment's box, put on a cell and drawn to the right of it. */
  private static XmlElement boxAt(XmlElement shape, Area cell) {
    String corners =
        "%s, 15, %s, 2, %s, 15, %s, 2"
            .formatted(
                cell.left() + 1, cell.top(), cell.left() + BOX_CELLS, cell.top() + BOX_CELLS);
    return shape
        .map("Row", row -> row.withText(cell.top()))
        .map("Column", column -> column.withText(cell.left()))
        .map("Anchor", anchor -> anchor.withText(corners));
  }
}
