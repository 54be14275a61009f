package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.Any;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.popsheet.calc.internal.Opcodes;

/** A document's defined names, its sheets' own among them. */
public final class DocumentNames {
  /** In place of a sheet's index, for a name of the whole document. */
  private static final int GLOBAL = -1;

  private record Key(int sheet, int index) {}

  private final Map<Key, XNamedRange> names = new LinkedHashMap<>();
  private final int nameOpcode;
  private final List<Integer> brackets;

  public DocumentNames(XSpreadsheetDocument document, Opcodes opcodes) {
    nameOpcode = opcodes.name();
    brackets = opcodes.of("(", ")");
    int sheets = document.getSheets().getElementNames().length;
    for (int sheet = GLOBAL; sheet < sheets; sheet++) {
      XNamedRanges scope = scope(document, sheet);
      for (String name : scope.getElementNames()) {
        XNamedRange definition = as(XNamedRange.class, call(() -> scope.getByName(name)));
        names.put(new Key(sheet, (Integer) property(definition, "TokenIndex")), definition);
      }
    }
  }

  /** A cell's tokens, with each name replaced by its definition in brackets. */
  public List<FormulaToken> expand(Object cell) {
    List<FormulaToken> tokens = new ArrayList<>();
    expand(cell, new HashSet<>(), tokens);
    return tokens;
  }

  private void expand(Object owner, Set<Key> within, List<FormulaToken> tokens) {
    for (FormulaToken token : as(XFormulaTokens.class, owner).getTokens()) {
      if (token.OpCode == nameOpcode && token.Data instanceof NameToken name) {
        Key key = new Key(name.Sheet, name.Index);
        XNamedRange definition = names.get(key);
        if (definition != null && within.add(key)) {
          tokens.add(new FormulaToken(brackets.get(0), Any.VOID));
          expand(definition, within, tokens);
          tokens.add(new FormulaToken(brackets.get(1), Any.VOID));
          within.remove(key);
          continue;
        }
      }
      tokens.add(token);
    }
  }

  /** The tokens that a name's token stands for. Empty for any other token. */
  public Optional<FormulaToken[]> definition(FormulaToken token) {
    return token.OpCode == nameOpcode && token.Data instanceof NameToken name
        ? Optional.ofNullable(names.get(new Key(name.Sheet, name.Index)))
            .map(definition -> as(XFormulaTokens.class, definition).getTokens())
        : Optional.empty();
  }

  /** The names whose definitions hold a token, directly or through other names. */
  List<String> holding(Predicate<FormulaToken> wanted) {
    return names.values().stream()
        .filter(definition -> expand(definition).stream().anyMatch(wanted))
        .map(XNamedRange::getName)
        .toList();
  }

  /** Defines the same names in a document that has the same sheets. */
  public void copyTo(XSpreadsheetDocument other) {
    // All exist before any has its formula, since one may use another.
    List<Runnable> definitions = new ArrayList<>();
    names.forEach(
        (key, from) -> {
          XNamedRanges scope = scope(other, key.sheet());
          try {
            scope.addNewByName(from.getName(), "0", from.getReferencePosition(), 0);
          } catch (com.sun.star.uno.RuntimeException refused) {
            return; // Calc reads names such as _xlnm.Print_Area from a file, but will not make one.
          }
          XNamedRange copy = as(XNamedRange.class, call(() -> scope.getByName(from.getName())));
          definitions.add(() -> copy.setContent(from.getContent()));
        });
    definitions.forEach(Runnable::run);
  }

  private static XNamedRanges scope(XSpreadsheetDocument document, int sheet) {
    Object owner = sheet == GLOBAL ? document : CellRange.sheet(document, sheet);
    return as(XNamedRanges.class, property(owner, "NamedRanges"));
  }
}
