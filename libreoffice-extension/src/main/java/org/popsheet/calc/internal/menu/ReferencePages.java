package org.popsheet.calc.internal.menu;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XFormulaParser;
import com.sun.star.table.CellAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.PlainTextFormat;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.UnoValueConverter;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;

/** The pages of the function reference, written from the catalog. */
final class ReferencePages {
  static final Texts TEXTS = Texts.of(ReferencePages.class, "reference");

  /** A line in the list, and what choosing it shows. */
  record Page(String title, String text) {
    boolean titleContains(String search) {
      return Words.fold(title).contains(Words.fold(search));
    }

    boolean mentions(String search) {
      return Words.fold(text).contains(Words.fold(search));
    }
  }

  private final Language language;
  private final XFormulaParser printer;
  private final int constantOpcode;

  /** Examples are spelt as this document would take them. */
  ReferencePages(Object document, Language language) {
    this.language = language;
    this.printer = Uno.make(XFormulaParser.class, document, "sheet.FormulaParser");
    this.constantOpcode = new Opcodes(document).constant();
  }

  List<Page> pages() {
    List<Page> pages = new ArrayList<>();
    pages.add(new Page(TEXTS.get("rules.title").in(language), TEXTS.get("rules").in(language)));
    for (FunctionFamily family : FunctionRegistry.families()) {
      pages.add(page(family));
      family.functions().forEach(function -> pages.add(page(function)));
    }
    return pages;
  }

  private Page page(FunctionFamily family) {
    String title = family.title().in(language);
    StringJoiner text = new StringJoiner("\n\n").add(title).add(family.intro().in(language));
    family.functions().forEach(function -> text.add(heading(function)));
    return new Page(title, text.toString());
  }

  private Page page(Declaration function) {
    StringJoiner arguments = new StringJoiner("\n");
    for (Parameter parameter : function.parameters()) {
      arguments.add("• " + parameter.name() + ": " + function.describe(parameter).in(language));
    }
    StringJoiner text = new StringJoiner("\n\n").add(heading(function));
    text.add(TEXTS.get("entry", function.formula(), arguments, function.domain()).in(language));
    function.notes().ifPresent(notes -> text.add(notes.in(language)));
    String result = PlainTextFormat.value(function.call(function.example()), language);
    text.add(TEXTS.get("example", example(function), result).in(language));
    return new Page("    " + function.name(), text.toString());
  }

  private String heading(Declaration function) {
    return PlainTextFormat.signature(function) + "\n" + function.summary().in(language);
  }

  private String example(Declaration function) {
    Arguments example = function.example();
    StringJoiner call = new StringJoiner("; ", "=" + function.name() + "(", ")");
    for (int i = 0; i < example.count(); i++) {
      call.add(example.given(i) ? literal(example.get(i)) : "");
    }
    return call.toString();
  }

  /** Calc writes it, since the marks inside an array depend on the user's settings. */
  private String literal(Value value) {
    Object data =
        value instanceof Value.Grid grid
            ? UnoValueConverter.mixedRows(grid)
            : UnoValueConverter.toCalc(value);
    FormulaToken[] tokens = {new FormulaToken(constantOpcode, data)};
    return printer.printFormula(tokens, new CellAddress());
  }
}
