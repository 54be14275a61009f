package org.popsheet.workbook.spreadsheet.model;

import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/**
 * One cell.
 *
 * @param value null for a formula that has not been computed
 * @param stored what the file had that the other fields cannot say: the runs of a formatted text,
 *     the formula element of a what-if table, or the cell's element if it points to a picture
 */
public record Cell(
    int style,
    @Nullable CellFormula formula,
    @Nullable ValueEval value,
    @Nullable XmlElement stored) {
  public static final Cell EMPTY = new Cell(0, null, BlankEval.instance, null);

  /** This cell's format, holding a constant. */
  public Cell holding(ValueEval constant) {
    return new Cell(style, null, constant, null);
  }

  /** This cell's format, holding a formula that is yet to be computed. */
  public Cell holding(CellFormula newFormula) {
    return new Cell(style, newFormula, null, null);
  }

  public Cell emptied() {
    return holding(BlankEval.instance);
  }

  public Cell withValue(@Nullable ValueEval computed) {
    return new Cell(style, formula, computed, stored);
  }

  public Cell withFormula(CellFormula sameValue) {
    return new Cell(style, sameValue, value, stored);
  }

  public Cell withStyle(int newStyle) {
    return new Cell(newStyle, formula, value, stored);
  }

  /** The formula that this cell itself holds, if any. */
  public @Nullable Expr tree() {
    return formula instanceof CellFormula.Own own ? own.tree() : null;
  }

  /** The cell's text, if it has one, for use without its formats: a raised r becomes "^r". */
  public Optional<String> plainText() {
    if (!(value instanceof StringEval text)) {
      return Optional.empty();
    } else if (stored == null || stored.find("vertAlign").isEmpty()) {
      return Optional.of(text.getStringValue());
    }
    return Optional.of(
        stored.find("r").stream().map(Cell::plainText).collect(Collectors.joining()));
  }

  private static String plainText(XmlElement run) {
    String text = XmlWriter.decode(run.textOf("t")).replace('\u00a0', ' ');
    boolean raised =
        run.find("vertAlign").stream().anyMatch(align -> align.get("val").equals("superscript"));
    return !raised ? text : text.length() == 1 ? "^" + text : "^(" + text + ")";
  }

  public boolean isEmpty() {
    return formula == null && value instanceof BlankEval;
  }
}
