package org.popsheet.workbook.spreadsheet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * Finds where a workbook breaks a rule of Excel or Google Sheets that Calc does not have. Excel
 * calls a file that breaks a hard limit damaged; the other rules change how it looks.
 */
public final class ExcelRules {
  /** The length of a text within a formula, and of a validation's formula. */
  public static final int MAX_SHORT_TEXT = 255;

  private static final Texts TEXTS = Texts.of(ExcelRules.class, "rules");

  private static final Pattern TEXT_LITERAL = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");

  /** What may be wrong, and whether Excel then refuses the file. */
  public enum Rule {
    FORMULA_LENGTH(true),
    FORMULA_DEPTH(true),
    TEXT_LENGTH(true),
    VALIDATION_LENGTH(true),
    ARRAY_IN_RULE(true),
    OTHER_SHEET_IN_FORMAT(false),
    TEXT_IN_CHART(false),
    FONT_ORDER(false);

    private final boolean hard;

    Rule(boolean hard) {
      this.hard = hard;
    }

    public boolean isHard() {
      return hard;
    }
  }

  /** A rule, and the cell, name or part that breaks it. */
  public record Violation(Rule rule, String place) {
    public Message message() {
      return TEXTS.get(rule.name(), place);
    }
  }

  private final Workbook book;
  private final List<Violation> found = new ArrayList<>();

  private ExcelRules(Workbook book) {
    this.book = book;
  }

  /** Everything that is wrong. Of a formula that is filled down, only one cell is named. */
  public static List<Violation> violations(Workbook book) {
    ExcelRules check = new ExcelRules(book);
    check.limits(tree -> true, text -> !text.isBlank());
    check.found.addAll(new AppearanceRules(book).violations());
    return check.found;
  }

  /**
   * The hard limits that a user's own file already broke. Such a formula was never parsed, and is
   * written back as it was.
   */
  public static List<Violation> inherited(Workbook book) {
    ExcelRules check = new ExcelRules(book);
    check.limits(Expr.Unreadable.class::isInstance, ExcelRules::mayBreakHardLimit);
    return check.found.stream().filter(violation -> violation.rule().isHard()).toList();
  }

  /** Throws a {@link Refusal} if a formula that is about to be written has outgrown a limit. */
  static void requireWritable(Expr tree, int length, Supplier<String> place) {
    Rule broken = null;
    if (length > Limits.FORMULA_CHARACTERS) {
      broken = Rule.FORMULA_LENGTH;
    } else if (ExprParser.levels(tree) > Limits.FORMULA_LEVELS) {
      broken = Rule.FORMULA_DEPTH;
    } else if (length > MAX_SHORT_TEXT && tree.anyMatch(ExcelRules::isLongText)) {
      broken = Rule.TEXT_LENGTH;
    }
    if (broken != null && !(tree instanceof Expr.Unreadable)) {
      throw new Refusal(
          List.of(new Violation(broken, place.get()).message(), TEXTS.get("notWritten")));
    }
  }

  private static boolean mayBreakHardLimit(String formula) {
    return formula.length() > "()".length() * Limits.FORMULA_LEVELS || formula.contains("{");
  }

  private static boolean isLongText(Expr node) {
    return node instanceof Expr.Text text && text.value().length() > MAX_SHORT_TEXT;
  }

  /** Whether a formula is short and shallow enough, wherever on a sheet it stands. */
  public static boolean fitsInCell(Expr tree) {
    return ExprParser.levels(tree) <= Limits.FORMULA_LEVELS
        && length(tree, Area.ROWS / 2, Area.COLUMNS / 2) <= Limits.FORMULA_CHARACTERS;
  }

  /** Whether a formula would do in a validation and in a conditional format alike. */
  public static boolean fitsInRule(Expr tree, Sheet sheet, int row, int column) {
    return length(tree, row, column) <= MAX_SHORT_TEXT
        && !holdsArray(tree)
        && !readsOtherSheet(tree, sheet);
  }

  private record Place(String shown, int row, int column) {}

  /** A formula that is filled down is checked in its last row, where it is longest. */
  private void limits(Predicate<Expr> wanted, Predicate<String> wantedInRule) {
    for (DefinedName name : book.names()) {
      if (wanted.test(name.tree())) {
        formula(name.tree(), new Place(name.name(), 0, 0));
      }
    }
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            Expr tree = cell.tree();
            if (tree != null
                && wanted.test(tree)
                && !tree.equals(sheet.get(row + 1, column).tree())) {
              formula(tree, new Place(sheet.address(row, column), row, column));
            }
          });
      for (String kind : List.of("dataValidation", "conditionalFormatting")) {
        sheet.frame().find(kind).forEach(rule -> rule(sheet, rule, wantedInRule));
      }
    }
  }

  private void formula(Expr tree, Place place) {
    String written = ExprPrinter.print(tree, place.row(), place.column());
    report(written.length() > Limits.FORMULA_CHARACTERS, Rule.FORMULA_LENGTH, place.shown());
    report(ExprParser.levels(tree) > Limits.FORMULA_LEVELS, Rule.FORMULA_DEPTH, place.shown());
    // A text that is too long cannot be parsed, so this looks at the formula as it is written.
    boolean longText =
        TEXT_LITERAL
            .matcher(written)
            .results()
            .anyMatch(text -> text.group(1).replace("\"\"", "\"").length() > MAX_SHORT_TEXT);
    report(longText, Rule.TEXT_LENGTH, place.shown());
  }

  private void rule(Sheet sheet, XmlElement rule, Predicate<String> wanted) {
    for (String element : List.of("formula", "formula1", "formula2", "f")) {
      for (XmlElement formula : rule.find(element)) {
        if (!wanted.test(formula.text())) {
          continue;
        }
        Area first = FormulaRewriting.covered(rule).stream().findFirst().orElse(Area.cell(0, 0));
        Place place =
            new Place(sheet.address(first.top(), first.left()), first.top(), first.left());
        Expr tree = ExprParser.cached(formula.text(), first.top(), first.left());
        report(holdsArray(tree), Rule.ARRAY_IN_RULE, place.shown());
        if (rule.is("dataValidation")) {
          int length =
              tree instanceof Expr.Text list ? list.value().length() : formula.text().length();
          report(length > MAX_SHORT_TEXT, Rule.VALIDATION_LENGTH, place.shown());
        } else {
          formula(tree, place);
          report(readsOtherSheet(tree, sheet), Rule.OTHER_SHEET_IN_FORMAT, place.shown());
        }
      }
    }
  }

  private static boolean holdsArray(Expr tree) {
    return tree.anyMatch(node -> node instanceof Expr.Array);
  }

  private static boolean readsOtherSheet(Expr tree, Sheet sheet) {
    return tree.references().stream().anyMatch(ref -> !ref.isOn(sheet.name(), sheet.name()));
  }

  private static int length(Expr tree, int row, int column) {
    return ExprPrinter.print(tree, row, column).length();
  }

  private void report(boolean broken, Rule rule, String place) {
    if (broken) {
      found.add(new Violation(rule, place));
    }
  }
}
