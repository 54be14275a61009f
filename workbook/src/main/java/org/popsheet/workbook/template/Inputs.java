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
import org.popsheet.internal.spreadsheet.declaration.Cells;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.match.Slot;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Printer;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Formulas;
import org.popsheet.workbook.spreadsheet.model.Styles;

/** Reads what a template says of its inputs, and what is wrong with that. */
final class Inputs {
  private final Book book;
  private final String fileName;
  private final Evaluator evaluator;
  final List<Slot> slots = new ArrayList<>();
  final List<Message> faults = new ArrayList<>();

  Inputs(Book template, String fileName) {
    this.book = template.copy();
    this.fileName = fileName;
    this.evaluator = new Evaluator(book, 0);
    for (Role role : List.of(Role.IN, Role.OUT, Role.CHECK, Role.ROWS, Role.COLS)) {
      role.names(book).values().stream()
          .filter(
              name ->
                  book.block(name).isEmpty()
                      && (role == Role.IN || name.tree().equals(Expr.Fault.REF)))
          .forEach(name -> fault("notCells", name.name(), Printer.print(name.tree(), 0, 0)));
    }
    Map<String, Block> blocks = Role.IN.blocks(book);
    blocks.forEach(this::add);
    blocks.forEach(
        (key, block) ->
            blocks.forEach(
                (other, cells) -> {
                  if (key.compareTo(other) < 0 && clash(block, cells)) {
                    fault("clash", Role.IN.of(key), block, Role.IN.of(other), cells);
                  }
                }));
    for (Role role : List.of(Role.ROWS, Role.COLS)) {
      role.names(book).keySet().stream()
          .filter(key -> !Role.SIZE.names(book).containsKey(key))
          .forEach(key -> fault("noSize", role.of(key), Role.SIZE.of(key)));
    }
  }

  /** Two names for one cell, or two columns side by side that do not cover the same rows. */
  private static boolean clash(Block a, Block b) {
    Area x = a.area();
    Area y = b.area();
    boolean columns = x.rows() > 1 && y.rows() > 1 && x.columns() == 1 && y.columns() == 1;
    boolean sideBySide =
        a.sheet().equals(b.sheet()) && x.top() <= y.bottom() && y.top() <= x.bottom();
    return a.overlaps(b)
        || (columns && sideBySide && (x.top() != y.top() || x.bottom() != y.bottom()));
  }

  private void fault(String key, Object... details) {
    faults.add(Blueprint.TEXTS.get("about", fileName, Blueprint.TEXTS.get(key, details)));
  }

  private void add(String key, Block block) {
    Area area = block.area();
    Set<String> words = new LinkedHashSet<>(words(Role.RULES, key, "[\\s,;]+"));
    boolean column =
        words.remove("column")
            || area.rows() > 1
            || (Objects.requireNonNull(Role.IN.names(book).get(key)).tree() instanceof Ref ref
                && ref.isRange());
    if (area.rows() == Area.ROWS || (area.columns() > 1 && area.columns() != area.rows())) {
      fault("shape", Role.IN.of(key), block);
      return;
    }
    Slot.Shape shape =
        area.columns() > 1 ? Slot.Shape.MATRIX : column ? Slot.Shape.COLUMN : Slot.Shape.CELL;
    Slot.Kind kind = shape == Slot.Shape.MATRIX ? Slot.Kind.NUMBER : kind(key, block);
    Set<Slot.Rule> rules = EnumSet.noneOf(Slot.Rule.class);
    for (String word : words) {
      String upper = word.toUpperCase(Locale.ROOT);
      if (Set.of("TEXT", "YEAR", "DAYS").contains(upper)) {
        kind = Slot.Kind.valueOf(upper);
      } else if (Arrays.stream(Slot.Rule.values()).anyMatch(rule -> rule.name().equals(upper))) {
        rules.add(Slot.Rule.valueOf(upper));
      } else {
        fault("rule", Role.RULES.of(key), word);
      }
    }
    List<String> headers = new ArrayList<>(words(Role.HEADERS, key, ";"));
    ValueEval above = book.sheet(block.sheet()).get(area.top() - 1, area.left()).value();
    if (shape == Slot.Shape.COLUMN
        && above instanceof StringEval heading
        && !Words.fold(heading.getStringValue()).isEmpty()) {
      headers.add(heading.getStringValue().strip().replaceAll("\\s+", " "));
    }
    slots.add(new Slot(key, shape, kind, headers.stream().distinct().toList(), rules));
  }

  private List<String> words(Role role, String key, String separator) {
    DefinedName name = role.names(book).get(key);
    if (name == null) {
      return List.of();
    }
    return Cells.each(evaluator.value(name.tree(), Formulas.home(book, name), 0, 0, true))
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
  private Slot.Kind kind(String key, Block block) {
    Area first = Area.cell(block.area().top(), block.area().left());
    if (Styles.showsDate(book, book.sheet(block.sheet()).get(first.top(), first.left()))) {
      return Slot.Kind.DATE;
    }
    List<Value> example =
        block.area().cells().stream()
            .map(at -> evaluator.value(block.sheet(), at.top(), at.left()))
            .toList();
    boolean numbers = example.stream().anyMatch(Value.Num.class::isInstance);
    if (!numbers
        && example.stream()
            .anyMatch(value -> value instanceof Value.Text && !Cells.isEmpty(value))) {
      return Slot.Kind.TEXT;
    }
    return switch (Words.fold(key)) {
      case "year", "ano" -> Slot.Kind.YEAR;
      case "time", "day", "tempo", "dia" -> Slot.Kind.DAYS;
      default -> numbers ? Slot.Kind.NUMBER : Slot.Kind.ANY;
    };
  }
}
