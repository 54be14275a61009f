package org.popsheet.workbook.spreadsheet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * A workbook. One thread may change it, or many may read and copy it. POI's own workbook takes
 * longer to open and to save than all the rest of a fill, and a kilobyte for each cell.
 *
 * <p>A batch reads a template once with {@link WorkbookReader}; for each set of data it takes a
 * {@link #copy}, changes cells, and saves the copy with {@link WorkbookWriter}.
 */
public final class Workbook {
  public static final String NAMESPACE =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final XlsxPackage parts;
  private final String path;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();

  Workbook(XlsxPackage parts, String path) {
    this.parts = parts;
    this.path = path;
  }

  /** A workbook with no sheets. */
  public static Workbook empty() {
    XlsxPackage parts = XlsxPackage.empty();
    XmlElement root = XmlElement.of("workbook", "xmlns", NAMESPACE).plus(XmlElement.of("sheets"));
    String type = TYPE + "sheet.main+xml";
    return new Workbook(
        parts, parts.add(XlsxPackage.ROOT, "officeDocument", "xl/workbook.xml", type, root).path());
  }

  public Workbook copy() {
    Workbook copy = new Workbook(parts.copy(), path);
    sheets.forEach(sheet -> copy.sheets.add(sheet.copy()));
    copy.names.addAll(names);
    return copy;
  }

  public XlsxPackage parts() {
    return parts;
  }

  /** The path of the workbook's own part. */
  public String path() {
    return path;
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  public List<DefinedName> names() {
    return names;
  }

  /** Whether dates count from 1904 and not from 1900. */
  public boolean datesFrom1904() {
    String flag = parts.xml(path).child("workbookPr").map(p -> p.get("date1904")).orElse("");
    return flag.equals("1") || flag.equals("true");
  }

  /** Whether the workbook has the part that marks array formulas as dynamic. */
  public boolean hasDynamicArrays() {
    return !parts.related(path, "sheetMetadata").isEmpty();
  }

  /** Whether a setting of the workbook's calculation is on, such as "iterate". */
  public boolean calculationFlag(String name) {
    String flag = parts.xml(path).child("calcPr").map(settings -> settings.get(name)).orElse("");
    return flag.equals("1") || flag.equals("true");
  }

  /** The position of a sheet, or -1. */
  public int indexOf(String sheet) {
    for (int i = 0; i < sheets.size(); i++) {
      if (sheets.get(i).name().equalsIgnoreCase(sheet)) {
        return i;
      }
    }
    return -1;
  }

  public Sheet sheet(String name) {
    return sheets.get(indexOf(name));
  }

  /** What a name means on a sheet, or in the workbook as a whole. */
  public Optional<DefinedName> name(String name, @Nullable String sheet) {
    DefinedName global = null;
    for (DefinedName candidate : names) {
      if (candidate.name().equalsIgnoreCase(name)) {
        if (candidate.scope() == null) {
          global = candidate;
        } else if (candidate.scope().equalsIgnoreCase(sheet)) {
          return Optional.of(candidate);
        }
      }
    }
    return Optional.ofNullable(global);
  }

  /** The cells that a name stands for, if it is a plain reference or a part of an Excel table. */
  public Optional<SheetArea> block(DefinedName name) {
    if (name.tree() instanceof Expr.TableRef table) {
      return StructuredReferences.resolve(this, table, -1);
    }
    if (name.tree() instanceof Ref ref && ref.sheets() != null) {
      String sheet = ref.sheets().first();
      if (ref.isOn(sheet, "") && indexOf(sheet) >= 0) {
        return Optional.of(new SheetArea(sheet(sheet).name(), ref.area(0, 0)));
      }
    }
    return Optional.empty();
  }

  /** Adds a last sheet, with a number after its name if that is taken. */
  public Sheet addSheet(String wanted, boolean hidden) {
    String name = wanted;
    for (int n = 2; indexOf(name) >= 0; n++) {
      name = wanted + " " + n;
    }
    XmlElement frame =
        XmlElement.of("worksheet", "xmlns", NAMESPACE).plus(XmlElement.of("sheetData"));
    XlsxPackage.Link link =
        parts.add(path, "worksheet", "xl/worksheets/sheet#.xml", TYPE + "worksheet+xml", frame);
    int id = sheets.stream().mapToInt(s -> s.entry().number("sheetId", 0)).max().orElse(0) + 1;
    XmlElement entry =
        parts
            .xml(path)
            .make("sheet", "name", name, "xmlns:r", XlsxPackage.RELATIONSHIPS, "r:id", link.id())
            .with("sheetId", id)
            .with("state", hidden ? "hidden" : "");
    Sheet sheet = new Sheet(entry, link.path(), frame);
    sheets.add(sheet);
    return sheet;
  }

  /**
   * Removes a sheet and the names that belong or point to it. Formulas that read it are not seen.
   */
  public void removeSheet(String name) {
    Sheet gone = sheets.remove(indexOf(name));
    names.removeIf(
        defined ->
            name.equalsIgnoreCase(defined.scope())
                || defined.tree().references().stream().anyMatch(ref -> ref.isOn(name, "")));
    parts.unlink(path, link -> link.path().equals(gone.path()));
    int visible = 0;
    while (visible < sheets.size() - 1 && sheets.get(visible).isHidden()) {
      visible++;
    }
    int first = visible;
    parts.edit(
        path,
        root ->
            root.map(
                "workbookView",
                view ->
                    view.number("activeTab", 0) < sheets.size()
                            && !sheets.get(view.number("activeTab", 0)).isHidden()
                        ? view
                        : view.with("activeTab", first).with("firstSheet", "")));
  }

  /** A block's first cell. */
  public Cell cell(SheetArea block) {
    return sheet(block.sheet()).get(block.area().top(), block.area().left());
  }

  /** Replaces a block's first cell. */
  public void set(SheetArea block, Cell cell) {
    sheet(block.sheet()).set(block.area().top(), block.area().left(), cell);
  }

  /** Empties cells, which keep their formats. */
  public void empty(SheetArea block) {
    block.cells().forEach(at -> set(at, cell(at).emptied()));
  }

  /** The block of the array formula that a cell is part of, or else the cell. */
  public SheetArea formulaBlock(SheetArea cell) {
    int top = cell.area().top();
    int left = cell.area().left();
    if (cell(cell).formula() instanceof CellFormula.Member member) {
      top -= member.rowOffset();
      left -= member.columnOffset();
    }
    return sheet(cell.sheet()).get(top, left).formula() instanceof CellFormula.Array array
        ? new SheetArea(
            cell.sheet(), new Area(top, left, top + array.rows() - 1, left + array.columns() - 1))
        : cell;
  }

  /** Asks the program that opens the file to compute it, as some cells have no value. */
  public void recalculateOnOpening() {
    parts.edit(
        path,
        root ->
            WorkbookWriter.put(
                root, root.child("calcPr").orElse(root.make("calcPr")).with("fullCalcOnLoad", 1)));
  }

  /** Forgets every computed value. */
  public void forgetValues() {
    sheets.forEach(Sheet::forgetValues);
  }

  /** Changes each chart, wherever it is drawn. */
  public void editCharts(UnaryOperator<XmlElement> change) {
    for (Sheet sheet : sheets) {
      for (String drawing : parts.related(sheet.path(), "drawing")) {
        parts.related(drawing, "chart").forEach(chart -> parts.edit(chart, change));
      }
    }
  }
}
