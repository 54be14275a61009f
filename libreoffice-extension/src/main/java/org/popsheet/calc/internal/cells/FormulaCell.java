package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XSpreadsheetDocument;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/** A cell and its formula in Calc's English syntax, with our functions under their stored names. */
public record FormulaCell(CellRange cell, String text) {
  private static final Pattern RELATIVE_ROW =
      Pattern.compile("(?<![\\w])([A-Z]{1,3})([1-9]\\d{0,6})(?![\\w(.])");

  public static FormulaCell of(CellRange cell) {
    return new FormulaCell(cell, cell.cell().getFormula());
  }

  /** Those that call our functions, themselves or through a name, column by column. */
  public static List<FormulaCell> callingPopSheet(
      XSpreadsheetDocument document, DocumentNames names) {
    StringJoiner signs = new StringJoiner("|").add(Pattern.quote(Declaration.STORED_PREFIX));
    names
        .holding(FormulaCell::isOurs)
        .forEach(name -> signs.add("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)"));
    Pattern sign = Pattern.compile(signs.toString(), Pattern.CASE_INSENSITIVE);
    return in(CellRange.sheetsOf(document).stream()
            .flatMap(sheet -> sheet.blocksHolding(CellFlags.FORMULA).stream()))
        .filter(formula -> sign.matcher(formula.text).find())
        .sorted(Comparator.comparing(FormulaCell::cell, CellRange.BY_COLUMNS))
        .toList();
  }

  private static boolean isOurs(FormulaToken token) {
    return token.Data instanceof String name
        && name.toUpperCase(Locale.ROOT).startsWith(Declaration.STORED_PREFIX);
  }

  /** Every cell of some blocks, each block read in one call to Calc. */
  public static Stream<FormulaCell> in(Stream<CellRange> blocks) {
    return blocks.flatMap(
        block -> {
          String[][] texts = as(XCellRangeFormula.class, block.range()).getFormulaArray();
          int rows = block.rows();
          return IntStream.range(0, rows * block.columns())
              .mapToObj(
                  i -> new FormulaCell(block.at(i % rows, i / rows), texts[i % rows][i / rows]));
        });
  }

  public boolean isArray() {
    return text.startsWith("{");
  }

  /** A text that is the same for the cells of a column into which one formula was filled down. */
  public String fillKey() {
    return cell.sheet()
        + " "
        + cell.column()
        + RELATIVE_ROW
            .matcher(text)
            .replaceAll(
                found ->
                    found.group(1) + "[" + (Integer.parseInt(found.group(2)) - cell.row()) + "]");
  }
}
