package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** Moves what is laid over a sheet's cells: merges, rules, links, tables, notes and drawings. */
final class SheetObjectShifter {
  private static final Set<String> RANGED =
      Set.of("table", "autoFilter", "sortState", "sortCondition");

  /** Lists that the schema does not allow to be empty. */
  private static final Set<String> LISTS =
      Set.of(
          "mergeCells",
          "dataValidations",
          "hyperlinks",
          "ignoredErrors",
          "protectedRanges",
          "conditionalFormattings");

  private static final XmlElement GONE = XmlElement.of("gone");

  private final Workbook book;
  private final Sheet sheet;
  private final RowMapping moves;
  private final Axis axis;

  SheetObjectShifter(Workbook book, Sheet sheet, RowMapping moves) {
    this.book = book;
    this.sheet = sheet;
    this.moves = moves;
    this.axis = moves.axis;
  }

  void follow() {
    if (moves.spans.stream().noneMatch(span -> span.sheet().equals(sheet.name()))) {
      return;
    }
    sheet.setFrame(sheet.frame().map(this::follow));
    XlsxPackage parts = book.parts();
    for (XlsxPackage.Link link : parts.links(sheet.path())) {
      switch (link.kind()) {
        case "table", "comments", "threadedComment" ->
            parts.edit(link.path(), xml -> xml.map(this::follow));
        case "drawing" -> parts.edit(link.path(), this::drawing);
        default -> {}
      }
    }
    Comments.moveBoxes(book, sheet, cell -> moves.pin(sheet.name(), cell));
    for (String cache : parts.related(book.path(), "pivotCacheDefinition")) {
      parts.edit(
          cache, xml -> xml.map("worksheetSource", this::pivotSource).with("refreshOnLoad", 1));
    }
  }

  private XmlElement follow(XmlElement given) {
    XmlElement element = given.children().contains(GONE) ? given.without(GONE::equals) : given;
    String name = element.localName();
    if (name.equals("mergeCells")) {
      element = element.withChildren(element.children().stream().flatMap(this::merges).toList());
    }
    if (LISTS.contains(name) || name.endsWith("Breaks")) {
      int count = element.children().size();
      element = element.get("count").isEmpty() ? element : element.with("count", count);
      return count == 0 ? GONE : name.endsWith("Breaks") ? breaks(element) : element;
    } else if (RANGED.contains(name)) {
      return placed(element, area -> moves.cover(sheet.name(), area));
    } else if (name.equals("hyperlink")
        || name.equals("comment")
        || name.equals("threadedComment")) {
      return placed(element, area -> moves.pin(sheet.name(), area));
    } else if (name.equals("filterColumn")) {
      return GONE; // It chose among the example's values.
    } else if (name.equals("selection") || FormulaRewriting.covered(element).isEmpty()) {
      return element;
    }
    String cells =
        FormulaRewriting.covered(element).stream()
            .flatMap(area -> moves.cover(sheet.name(), area).stream())
            .map(Area::toString)
            .collect(Collectors.joining(" "));
    if (cells.isEmpty()) {
      return GONE;
    }
    return element.get("sqref").isEmpty()
        ? element.map("sqref", s -> s.withText(cells))
        : element.with("sqref", cells);
  }

  private static XmlElement placed(XmlElement element, Function<Area, Optional<Area>> move) {
    return element.get("ref").isEmpty()
        ? element
        : move.apply(Area.parse(element.get("ref")))
            .map(area -> element.with("ref", area))
            .orElse(GONE);
  }

  private XmlElement pivotSource(XmlElement source) {
    return source.get("sheet").equals(sheet.name())
        ? placed(source, area -> moves.cover(sheet.name(), area))
        : source;
  }

  /** A merge within one line is repeated on each copy of it. */
  private Stream<XmlElement> merges(XmlElement merge) {
    Area old = Area.parse(merge.get("ref"));
    return moves.cover(sheet.name(), old).stream()
        .map(axis::turn)
        .flatMap(
            lines ->
                axis.turn(old).rows() > 1
                    ? Stream.of(lines)
                    : IntStream.rangeClosed(lines.top(), lines.bottom())
                        .mapToObj(line -> new Area(line, lines.left(), line, lines.right())))
        .filter(area -> area.size() > 1)
        .map(lines -> merge.with("ref", axis.turn(lines)));
  }

  private XmlElement breaks(XmlElement list) {
    if (axis != Axis.ROWS || !list.is("rowBreaks")) {
      return list;
    }
    return list.map(
        "brk",
        mark -> {
          int row = mark.number("id", 0);
          return mark.with(
              "id", moves.start(sheet.name(), new Area(row, 0, row, Area.COLUMNS - 1)));
        });
  }

  /**
   * Drawings keep their size. Those below a table move with it, unless they are stacked beside it.
   */
  private XmlElement drawing(XmlElement drawing) {
    List<Area> places = new ArrayList<>();
    drawing.map(
        anchor -> {
          lines(anchor).ifPresent(places::add);
          return anchor;
        });
    return drawing.map(
        anchor ->
            lines(anchor)
                .map(lines -> push(lines, places))
                .filter(push -> push != 0)
                .map(push -> shifted(anchor, axis == Axis.ROWS ? "row" : "col", push))
                .orElse(anchor));
  }

  private Optional<Area> lines(XmlElement anchor) {
    return anchor
        .child("from")
        .map(from -> corner(from).span(corner(anchor.child("to").orElse(from))))
        .map(axis::turn);
  }

  private static Area corner(XmlElement marker) {
    return Area.cell(
        Integer.parseInt(marker.textOf("row").strip()),
        Integer.parseInt(marker.textOf("col").strip()));
  }

  private int push(Area lines, List<Area> all) {
    int push = 0;
    for (ResizedRows span : moves.spans) {
      boolean stacked =
          span.given().length() <= lines.left()
              && all.stream()
                  .anyMatch(
                      other ->
                          other.overlaps(
                              new Area(span.first(), lines.left(), span.last(), lines.right())));
      if (span.sheet().equals(sheet.name())
          && lines.top() > span.last()
          && !stacked
          && span.carries(
              lines.top(), lines.left(), axis == Axis.ROWS ? lines.right() : lines.left())) {
        push += span.growth();
      }
    }
    return push;
  }

  private static XmlElement shifted(XmlElement element, String part, int push) {
    return element.map(
        part, at -> at.withText(Math.max(Integer.parseInt(at.text().strip()) + push, 0)));
  }
}
