package org.popsheet.workbook.jobs;

import java.time.ZoneId;
import java.util.Calendar;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;

/**
 * Loads what nearly every job needs and is slow on first use. Run on a spare thread while a program
 * reads its arguments, it shortens the first job. It changes no result.
 */
public final class Preloader {
  /** Has each common kind of node, since Java builds a record's comparisons on their first use. */
  private static final String FORMULA = "IF(ISNUMBER(A1),-SUM(Data!$A$1:A2)*(rate+1),\"\"&TRUE)";

  private Preloader() {}

  /** In order of need: the dates in zip files, formulas, accents, and the functions. */
  @SuppressWarnings("ReturnValueIgnored")
  public static void run() {
    Calendar.getInstance();
    ZoneId.systemDefault().getRules();
    Expr tree = ExprParser.parse(FORMULA, 0, 0);
    tree.equals(ExprParser.parse(ExprPrinter.print(tree, 0, 0), 0, 0));
    Words.fold("População");
    tree.hashCode();
    FunctionRegistry.all();
  }
}
