package org.popsheet.workbook.classroom.grade.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellStyles;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** Rounds a workbook's numbers as its number formats show them. */
final class DisplayRounding {
  /** What a number format holds besides digits: texts, colours, escapes, and its later sections. */
  private static final Pattern FORMAT_DECORATION =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|;.*");

  private static final Pattern FORMAT_DECIMALS = Pattern.compile("[#,0]*0(?:\\.([0#]*))?(E)?");

  private final WorkbookEvaluator evaluator;
  private final Workbook book;
  private final Map<Integer, String> formatsByStyle = new HashMap<>();
  private final Map<String, List<Rule>> rulesBySheet = new HashMap<>();

  /** A conditional format that has a formula and sets a number format. */
  private record Rule(int priority, List<Area> areas, Expr condition, String format) {}

  DisplayRounding(WorkbookEvaluator evaluator) {
    this.evaluator = evaluator;
    this.book = evaluator.book();
  }

  /** Empty if the cell's format has no fixed digits. */
  Optional<ValueEval> byOwnFormat(SheetArea at, NumberEval number) {
    Cell cell = book.cell(at);
    return rounded(
        number,
        formatsByStyle.computeIfAbsent(cell.style(), style -> CellStyles.numberFormat(book, cell)));
  }

  /** Empty unless a conditional format gives the cell other digits, as it may a small number. */
  Optional<ValueEval> byCondition(SheetArea at, NumberEval number) {
    int row = at.area().top();
    int column = at.area().left();
    Sheet sheet = book.sheet(at.sheet());
    return rulesBySheet.computeIfAbsent(at.sheet(), name -> rulesOf(sheet)).stream()
        .filter(rule -> rule.areas().stream().anyMatch(area -> area.contains(row, column)))
        .filter(rule -> holds(rule, sheet, row, column))
        .findFirst()
        .flatMap(rule -> rounded(number, rule.format()));
  }

  private boolean holds(Rule rule, Sheet sheet, int row, int column) {
    try {
      return BoolEval.TRUE.equals(evaluator.evaluate(rule.condition(), sheet, row, column, false));
    } catch (UncomputableException e) {
      return false;
    }
  }

  private List<Rule> rulesOf(Sheet sheet) {
    List<XmlElement> styles =
        book.parts().related(book.path(), "styles").stream()
            .flatMap(path -> book.parts().xml(path).find("dxf").stream())
            .toList();
    List<Rule> rules = new ArrayList<>();
    for (XmlElement group : sheet.frame().children()) {
      for (XmlElement rule :
          group.is("conditionalFormatting") ? group.find("cfRule") : List.<XmlElement>of()) {
        int style = rule.number("dxfId", -1);
        List<Area> areas = Area.parseAll(group.get("sqref"));
        if (rule.get("type").equals("expression")
            && style >= 0
            && style < styles.size()
            && !areas.isEmpty()) {
          for (XmlElement format : styles.get(style).find("numFmt")) {
            Expr condition =
                ExprParser.cached(rule.textOf("formula"), areas.get(0).top(), areas.get(0).left());
            rules.add(
                new Rule(rule.number("priority", 0), areas, condition, format.get("formatCode")));
          }
        }
      }
    }
    rules.sort(Comparator.comparingInt(Rule::priority));
    return rules;
  }

  private static Optional<ValueEval> rounded(NumberEval number, String code) {
    String format = FORMAT_DECORATION.matcher(code).replaceAll("");
    Matcher digits = FORMAT_DECIMALS.matcher(format);
    if (!digits.find()) {
      return Optional.empty();
    }
    int decimals = Objects.requireNonNullElse(digits.group(1), "").length();
    BigDecimal exact = BigDecimal.valueOf(number.getNumberValue());
    BigDecimal shown =
        digits.group(2) == null
            ? exact.setScale(decimals + (format.contains("%") ? 2 : 0), RoundingMode.HALF_UP)
            : exact.round(new MathContext(decimals + 1));
    return Optional.of(new NumberEval(shown.doubleValue()));
  }
}
