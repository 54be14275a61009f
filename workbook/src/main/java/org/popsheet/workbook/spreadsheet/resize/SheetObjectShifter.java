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

/**
 * Moves what is attached to a sheet's cells after a resize: merged cells, conditional formats,
 * validations, links, Excel tables, page breaks, comments and drawings. For example, a chart below
 * a table that gains two rows moves down two rows.
 */
final class SheetObjectShifter {
  private static final Set<String> ELEMENTS_WITH_RANGE =
      Set.of("table", "autoFilter", "sortState", "sortCondition");

  /** Lists that the schema does not allow to be empty. */
  private static final Set<String> NON_EMPTY_LISTS =
      Set.of(
          "mergeCells",
          "dataValidations",
          "hyperlinks",
          "ignoredErrors",
          "protectedRanges",
          "conditionalFormattings");

  /** Stands in for an element that its parent is to drop. */
  private static final XmlElement REMOVED = XmlElement.of("gone");

  private final Workbook book;
  private final Sheet sheet;
  private final RowMapping mapping;
  private final Axis axis;

  SheetObjectShifter(Workbook book, Sheet sheet, RowMapping mapping) {
    this.book = book;
    this.sheet = sheet;
    this.mapping = mapping;
    this.axis = mapping.axis;
  }

  void follow() {
    if (mapping.resizedBlocks.stream().noneMatch(resized -> resized.sheet().equals(sheet.name()))) {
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
    Comments.moveBoxes(book, sheet, cell -> mapping.mapAnchor(sheet.name(), cell));
    for (String cache : parts.related(book.path(), "pivotCacheDefinition")) {
      parts.edit(
          cache, xml -> xml.map("worksheetSource", this::pivotSource).with("refreshOnLoad", 1));
    }
  }

  private XmlElement follow(XmlElement original) {
    XmlElement element =
        original.children().contains(REMOVED) ? original.without(REMOVED::equals) : original;
    String name = element.localName();
    if (name.equals("mergeCells")) {
      element = element.withChildren(element.children().stream().flatMap(this::merges).toList());
    }
    if (NON_EMPTY_LISTS.contains(name) || name.endsWith("Breaks")) {
      int count = element.children().size();
      element = element.get("count").isEmpty() ? element : element.with("count", count);
      return count == 0 ? REMOVED : name.endsWith("Breaks") ? breaks(element) : element;
    } else if (ELEMENTS_WITH_RANGE.contains(name)) {
      return withMappedRef(element, area -> mapping.mapArea(sheet.name(), area));
    } else if (name.equals("hyperlink")
        || name.equals("comment")
        || name.equals("threadedComment")) {
      return withMappedRef(element, area -> mapping.mapAnchor(sheet.name(), area));
    } else if (name.equals("filterColumn")) {
      return REMOVED; // It chose among the example's values.
    } else if (name.equals("selection") || FormulaRewriting.covered(element).isEmpty()) {
      return element;
    }
    String cells =
        FormulaRewriting.covered(element).stream()
            .flatMap(area -> mapping.mapArea(sheet.name(), area).stream())
            .map(Area::toString)
            .collect(Collectors.joining(" "));
    if (cells.isEmpty()) {
      return REMOVED;
    }
    return element.get("sqref").isEmpty()
        ? element.map("sqref", s -> s.withText(cells))
        : element.with("sqref", cells);
  }

  private static XmlElement withMappedRef(XmlElement element, Function<Area, Optional<Area>> move) {
    return element.get("ref").isEmpty()
        ? element
        : move.apply(Area.parse(element.get("ref")))
            .map(area -> element.with("ref", area))
            .orElse(REMOVED);
  }

  private XmlElement pivotSource(XmlElement source) {
    return source.get("sheet").equals(sheet.name())
        ? withMappedRef(source, area -> mapping.mapArea(sheet.name(), area))
        : source;
  }

  /** Cells merged within one row are merged in each copy of that row. */
  private Stream<XmlElement> merges(XmlElement merge) {
    Area old = Area.parse(merge.get("ref"));
    return mapping.mapArea(sheet.name(), old).stream()
        .map(axis::orient)
        .flatMap(
            oriented ->
                axis.orient(old).rows() > 1
                    ? Stream.of(oriented)
                    : IntStream.rangeClosed(oriented.top(), oriented.bottom())
                        .mapToObj(row -> new Area(row, oriented.left(), row, oriented.right())))
        .filter(area -> area.size() > 1)
        .map(oriented -> merge.with("ref", axis.orient(oriented)));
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
              "id", mapping.start(sheet.name(), new Area(row, 0, row, Area.COLUMNS - 1)));
        });
  }

  /**
   * Drawings keep their size. Those below a table move with it, unless they are stacked beside it.
   */
  private XmlElement drawing(XmlElement drawing) {
    List<Area> anchorAreas = new ArrayList<>();
    drawing.map(
        anchor -> {
          orientedArea(anchor).ifPresent(anchorAreas::add);
          return anchor;
        });
    return drawing.map(
        anchor ->
            orientedArea(anchor)
                .map(oriented -> offset(oriented, anchorAreas))
                .filter(offset -> offset != 0)
                .map(offset -> shifted(anchor, axis == Axis.ROWS ? "row" : "col", offset))
                .orElse(anchor));
  }

  private Optional<Area> orientedArea(XmlElement anchor) {
    return anchor
        .child("from")
        .map(from -> corner(from).span(corner(anchor.child("to").orElse(from))))
        .map(axis::orient);
  }

  private static Area corner(XmlElement marker) {
    return Area.cell(
        Integer.parseInt(marker.textOf("row").strip()),
        Integer.parseInt(marker.textOf("col").strip()));
  }

  private int offset(Area oriented, List<Area> all) {
    int offset = 0;
    for (ResizedRows resized : mapping.resizedBlocks) {
      boolean stacked =
          resized.requestedColumns().length() <= oriented.left()
              && all.stream()
                  .anyMatch(
                      other ->
                          other.overlaps(
                              new Area(
                                  resized.first(),
                                  oriented.left(),
                                  resized.last(),
                                  oriented.right())));
      if (resized.sheet().equals(sheet.name())
          && oriented.top() > resized.last()
          && !stacked
          && resized.movesCells(
              oriented.top(),
              oriented.left(),
              axis == Axis.ROWS ? oriented.right() : oriented.left())) {
        offset += resized.growth();
      }
    }
    return offset;
  }

  private static XmlElement shifted(XmlElement element, String part, int offset) {
    return element.map(
        part, at -> at.withText(Math.max(Integer.parseInt(at.text().strip()) + offset, 0)));
  }
}
