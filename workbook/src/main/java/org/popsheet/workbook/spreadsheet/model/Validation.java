package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.Set;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * A data validation: a rule on what may be typed into cells, such as a whole number from 1 to 10.
 */
public record Validation(List<Area> cells, XmlElement element) {
  /** The rules of a sheet that refuse a value, and do not merely warn. */
  public static List<Validation> stopping(Sheet sheet) {
    return sheet.frame().find("dataValidation").stream()
        .filter(rule -> Set.of("", "stop").contains(rule.get("errorStyle")))
        .filter(rule -> Set.of("1", "true").contains(rule.get("showErrorMessage")))
        .map(rule -> new Validation(FormulaRewriting.covered(rule), rule))
        .filter(rule -> !rule.cells().isEmpty())
        .toList();
  }

  public boolean covers(int row, int column) {
    return cells.stream().anyMatch(area -> area.contains(row, column));
  }

  /** The text of its first or second formula. */
  public String text(int which) {
    return element.child("formula" + which).map(f -> f.text() + f.textOf("f")).orElse("");
  }

  /** Its first or second formula, for any of its cells. */
  public Expr formula(int which) {
    return ExprParser.cached(text(which), cells.get(0).top(), cells.get(0).left());
  }
}
