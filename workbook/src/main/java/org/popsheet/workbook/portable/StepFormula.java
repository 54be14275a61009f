package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.Memo;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;

/**
 * A formula of a portable form, written as if in cell A1. The workbooks of a batch mostly need the
 * same ones, so they share these objects, and each is built, measured and placed once.
 */
final class StepFormula {
  private static final int REMEMBERED = 2000;
  private static final Memo<String, List<Expr.Name>> NAMES = new Memo<>(REMEMBERED);
  private static final Memo<Recipe, StepFormula> BUILT = new Memo<>(REMEMBERED);

  private final Expr tree;
  private int hash;
  private volatile @Nullable Boolean fits;
  private volatile @Nullable Placed latest;

  /** A formula's text, and what stands for each name in it. */
  private record Recipe(String text, List<Expr> meanings) {}

  private record Placed(int row, int column, Expr tree) {}

  StepFormula(Expr tree) {
    this.tree = tree;
  }

  /** Parses a text, and replaces each name in it with its meaning, which may be the name itself. */
  static StepFormula of(String text, UnaryOperator<Expr> meaning) {
    List<Expr.Name> names = NAMES.get(text, StepFormula::names);
    List<Expr> meanings = new ArrayList<>(names.size());
    names.forEach(name -> meanings.add(meaning.apply(name)));
    return BUILT.get(
        new Recipe(text, meanings),
        recipe ->
            new StepFormula(
                parsed(text)
                    .map(
                        node ->
                            node instanceof Expr.Name name
                                ? meanings.get(names.indexOf(name))
                                : node)));
  }

  private static List<Expr.Name> names(String text) {
    Set<Expr.Name> names = new LinkedHashSet<>();
    parsed(text)
        .anyMatch(
            node -> {
              if (node instanceof Expr.Name name) {
                names.add(name);
              }
              return false;
            });
    return List.copyOf(names);
  }

  private static Expr parsed(String text) {
    Expr tree = ExprParser.cached(text, 0, 0);
    if (tree instanceof Expr.Unreadable unreadable) {
      throw new NoPortableFormException(unreadable.reason());
    }
    return tree;
  }

  Expr tree() {
    return tree;
  }

  boolean fitsInCell() {
    Boolean known = fits;
    if (known == null) {
      known = ExcelRules.fitsInCell(tree);
      fits = known;
    }
    return known;
  }

  /** The tree that refers to the same cells from another cell. */
  Expr in(int row, int column) {
    Placed placed = latest;
    if (placed == null || placed.row() != row || placed.column() != column) {
      placed = new Placed(row, column, tree.moved(row, column));
      latest = placed;
    }
    return placed.tree();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepFormula formula && tree.equals(formula.tree);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = tree.hashCode();
      hash = known;
    }
    return known;
  }
}
