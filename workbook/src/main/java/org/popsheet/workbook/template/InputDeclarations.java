package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.CellStyles;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Reads a template's inputs from its {@code in_}, {@code rules_} and {@code headers_} names, and
 * lists the mistakes in them. For example, {@code in_age} over A2:A6 declares a column called age,
 * and an {@code in_} name that refers to no cells is a mistake.
 */
final class InputDeclarations {
  private final Workbook book;
  private final String fileName;
  private final WorkbookEvaluator evaluator;
  final List<TemplateInput> inputs = new ArrayList<>();
  final List<Message> faults = new ArrayList<>();

  InputDeclarations(Workbook template, String fileName) {
    this.book = template.copy();
    this.fileName = fileName;
    this.evaluator = new WorkbookEvaluator(book, 0);
    for (NamePrefix prefix :
        List.of(
            NamePrefix.IN, NamePrefix.OUT, NamePrefix.CHECK, NamePrefix.ROWS, NamePrefix.COLS)) {
      prefix.names(book).values().stream()
          .filter(
              name ->
                  book.block(name).isEmpty()
                      && (prefix == NamePrefix.IN || name.tree().equals(Expr.ErrorLiteral.REF)))
          .forEach(name -> fault("notCells", name.name(), ExprPrinter.print(name.tree(), 0, 0)));
    }
    Map<String, SheetArea> blocks = NamePrefix.IN.blocks(book);
    blocks.forEach(this::add);
    blocks.forEach(
        (key, block) ->
            blocks.forEach(
                (other, cells) -> {
                  if (key.compareTo(other) < 0 && conflict(block, cells)) {
                    fault("clash", NamePrefix.IN.of(key), block, NamePrefix.IN.of(other), cells);
                  }
                }));
    for (NamePrefix prefix : List.of(NamePrefix.ROWS, NamePrefix.COLS)) {
      prefix.names(book).keySet().stream()
          .filter(key -> !NamePrefix.SIZE.names(book).containsKey(key))
          .forEach(key -> fault("noSize", prefix.of(key), NamePrefix.SIZE.of(key)));
    }
  }

  /** Two names for one cell, or two columns side by side that do not cover the same rows. */
  private static boolean conflict(SheetArea a, SheetArea b) {
    Area x = a.area();
    Area y = b.area();
    boolean columns = x.rows() > 1 && y.rows() > 1 && x.columns() == 1 && y.columns() == 1;
    boolean sideBySide =
        a.sheet().equals(b.sheet()) && x.top() <= y.bottom() && y.top() <= x.bottom();
    return a.overlaps(b)
        || (columns && sideBySide && (x.top() != y.top() || x.bottom() != y.bottom()));
  }

  private void fault(String key, Object... details) {
    faults.add(Template.TEXTS.get("about", fileName, Template.TEXTS.get(key, details)));
  }

  private void add(String key, SheetArea block) {
    Area area = block.area();
    Set<String> words = new LinkedHashSet<>(words(NamePrefix.RULES, key, "[\\s,;]+"));
    boolean column =
        words.remove("column")
            || area.rows() > 1
            || (Objects.requireNonNull(NamePrefix.IN.names(book).get(key)).tree() instanceof Ref ref
                && ref.isRange());
    if (area.rows() == Area.ROWS || (area.columns() > 1 && area.columns() != area.rows())) {
      fault("shape", NamePrefix.IN.of(key), block);
      return;
    }
    TemplateInput.Shape shape =
        area.columns() > 1
            ? TemplateInput.Shape.MATRIX
            : column ? TemplateInput.Shape.COLUMN : TemplateInput.Shape.CELL;
    TemplateInput.Kind kind =
        shape == TemplateInput.Shape.MATRIX ? TemplateInput.Kind.NUMBER : kind(key, block);
    Set<TemplateInput.Rule> rules = EnumSet.noneOf(TemplateInput.Rule.class);
    for (String word : words) {
      String upper = word.toUpperCase(Locale.ROOT);
      if (Set.of("NUMBER", "TEXT", "YEAR", "DAYS").contains(upper)) {
        kind = TemplateInput.Kind.valueOf(upper);
      } else if (Arrays.stream(TemplateInput.Rule.values())
          .anyMatch(rule -> rule.name().equals(upper))) {
        rules.add(TemplateInput.Rule.valueOf(upper));
      } else {
        fault("rule", NamePrefix.RULES.of(key), word);
      }
    }
    List<String> headers = new ArrayList<>(words(NamePrefix.HEADERS, key, ";"));
    ValueEval above = book.sheet(block.sheet()).get(area.top() - 1, area.left()).value();
    if (shape == TemplateInput.Shape.COLUMN
        && above instanceof StringEval heading
        && !Words.fold(heading.getStringValue()).isEmpty()) {
      headers.add(heading.getStringValue().strip().replaceAll("\\s+", " "));
    }
    inputs.add(new TemplateInput(key, shape, kind, headers.stream().distinct().toList(), rules));
  }

  private List<String> words(NamePrefix prefix, String key, String separator) {
    DefinedName name = prefix.names(book).get(key);
    if (name == null) {
      return List.of();
    }
    return CellValues.each(
            evaluator.value(name.tree(), FormulaRewriting.home(book, name), 0, 0, true))
        .flatMap(
            cell ->
                cell instanceof Value.Text text
                    ? Stream.of(text.value().split(separator))
                    : Stream.empty())
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The example decides. */
  private TemplateInput.Kind kind(String key, SheetArea block) {
    Area first = Area.cell(block.area().top(), block.area().left());
    if (CellStyles.showsDate(book, book.sheet(block.sheet()).get(first.top(), first.left()))) {
      return TemplateInput.Kind.DATE;
    }
    List<Value> example =
        block.area().cells().stream()
            .map(at -> evaluator.value(block.sheet(), at.top(), at.left()))
            .toList();
    boolean numbers = example.stream().anyMatch(Value.Num.class::isInstance);
    if (!numbers
        && example.stream()
            .anyMatch(value -> value instanceof Value.Text && !CellValues.isEmpty(value))) {
      return TemplateInput.Kind.TEXT;
    }
    return switch (Words.fold(key)) {
      case "year", "ano" -> TemplateInput.Kind.YEAR;
      case "time", "day", "tempo", "dia" -> TemplateInput.Kind.DAYS;
      default -> numbers ? TemplateInput.Kind.NUMBER : TemplateInput.Kind.ANY;
    };
  }
}
