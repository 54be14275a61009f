package org.popsheet.workbook.spreadsheet.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.NameIdentifier;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.SheetRangeIdentifier;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;

/**
 * The workbook that POI's parser asks about names, sheets and tables. It knows them all: each
 * becomes a leaf, for which POI gets a name token. So parsing needs no real workbook, and a
 * function or a name that does not exist is found out only when it is computed.
 */
final class ParserWorkbook implements FormulaParsingWorkbook {
  private final List<Expr> leaves = new ArrayList<>();
  private final List<PlaceholderTable> tables = new ArrayList<>();
  private final int row;
  private final int column;

  ParserWorkbook(int row, int column) {
    this.row = row;
    this.column = column;
  }

  Expr leaf(NamePtg token) {
    return leaves.get(token.getIndex());
  }

  private NamePtg token(Expr leaf) {
    leaves.add(leaf);
    return new NamePtg(leaves.size() - 1);
  }

  @Override
  public EvaluationName getName(String name, int sheetIndex) {
    return new AnyName(name, token(new Expr.Name(null, ModernSyntax.unmasked(name))));
  }

  @Override
  public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
    NameIdentifier own = sheet.getSheetIdentifier();
    if (sheet.getBookName() != null && !sheet.getBookName().equals("0")) {
      throw new FormulaParseException(sheet.asFormulaString() + "!" + name);
    }
    return token(new Expr.Name(own == null ? null : own.getName(), ModernSyntax.unmasked(name)));
  }

  @Override
  public Table getTable(String name) {
    PlaceholderTable table = new PlaceholderTable(ModernSyntax.unmasked(name));
    tables.add(table);
    return table;
  }

  @Override
  public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
    return token(reference(cell, cell, false).on(sheets(sheet)));
  }

  @Override
  public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
    if (sheet.getSheetIdentifier().getName().equals(PlaceholderTable.SHEET)) {
      return token(tables.get(tables.size() - 1).read(area));
    }
    return token(reference(area.getFirstCell(), area.getLastCell(), true).on(sheets(sheet)));
  }

  Ref reference(CellReference first, CellReference last, boolean isRange) {
    return new Ref(
        null,
        Ref.Edge.of(first.getRow(), !first.isRowAbsolute(), row),
        Ref.Edge.of(first.getCol(), !first.isColAbsolute(), column),
        Ref.Edge.of(last.getRow(), !last.isRowAbsolute(), row),
        Ref.Edge.of(last.getCol(), !last.isColAbsolute(), column),
        isRange);
  }

  private static Ref.Sheets sheets(SheetIdentifier sheet) {
    String first = sheet.getSheetIdentifier().getName();
    String last =
        sheet instanceof SheetRangeIdentifier run ? run.getLastSheetIdentifier().getName() : first;
    return new Ref.Sheets(sheet.getBookName(), ModernSyntax.unmasked(first), last);
  }

  @Override
  public SpreadsheetVersion getSpreadsheetVersion() {
    return SpreadsheetVersion.EXCEL2007;
  }

  @Override
  public Name createName() {
    throw new UnsupportedOperationException("Only for .xls");
  }

  @Override
  public int getExternalSheetIndex(String sheet) {
    throw new UnsupportedOperationException("Only for .xls");
  }

  @Override
  public int getExternalSheetIndex(String book, String sheet) {
    return getExternalSheetIndex(sheet);
  }

  private record AnyName(String getNameText, NamePtg createPtg) implements EvaluationName {
    @Override
    public boolean isFunctionName() {
      return true;
    }

    @Override
    public boolean isRange() {
      return true;
    }

    @Override
    public boolean hasFormula() {
      return false;
    }

    @Override
    public Ptg[] getNameDefinition() {
      return new Ptg[0];
    }
  }
}
