package org.popsheet.reference;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.internal.support.text.Texts;

/** Writes the function reference, in Markdown, from the catalog. */
final class FunctionReference {
  private static final Texts TEXTS = Texts.of(FunctionReference.class, "reference");

  /** Few enough that the last bits of a JDK's logarithms, or of a fit, never show. */
  private static final MathContext DIGITS = new MathContext(5);

  private final Language language;
  private final List<String> blocks = new ArrayList<>();
  private final List<String> tablesShown = new ArrayList<>();

  private FunctionReference(Language language) {
    this.language = language;
  }

  static String in(Language language) {
    return new FunctionReference(language).page();
  }

  private String page() {
    blocks.add("<!-- " + text("generated", FunctionReferenceTest.REGENERATE) + " -->");
    blocks.add("# " + text("title"));
    blocks.add(text("intro"));
    blocks.add("> " + text("msy"));
    List<List<String>> contents = new ArrayList<>();
    for (FunctionFamily family : FunctionRegistry.families()) {
      String links =
          family.functions().stream()
              .map(f -> "[" + f.name() + "](#" + f.name().toLowerCase(Locale.ROOT) + ")")
              .collect(Collectors.joining(", "));
      contents.add(List.of(family.title().in(language), links));
    }
    table(List.of(text("family"), text("functions")), contents);
    blocks.add("## " + text("rules.title"));
    blocks.add(text("rules"));
    for (FunctionFamily family : FunctionRegistry.families()) {
      blocks.add("## " + family.title().in(language));
      blocks.add(escaped(family.intro()));
      tablesShown.clear();
      family.functions().forEach(this::entry);
    }
    return String.join("\n\n", blocks) + "\n";
  }

  private void entry(Declaration function) {
    blocks.add("### " + function.name());
    blocks.add("`" + function.signature().replace(",", separator()) + "`");
    blocks.add(escaped(function.summary()));
    table(
        List.of(text("argument"), text("meaning")),
        function.parameters().stream()
            .map(p -> List.of("`" + p.name() + "`", escaped(function.describe(p))))
            .toList());
    StringJoiner facts = new StringJoiner("\n");
    facts.add(fact("formula", escaped(function.formula())));
    facts.add(fact("domain", escaped(function.domain())));
    function.notes().ifPresent(notes -> facts.add(fact("notes", escaped(notes))));
    facts.add(
        fact("portable", text(function.portable().equals(PortableForm.NONE) ? "guarded" : "live")));
    blocks.add(facts.toString());
    example(function);
  }

  private void example(Declaration function) {
    Arguments example = function.example();
    StringJoiner call = new StringJoiner(separator(), "`" + function.name() + "(", ")`");
    for (int i = 0; i < example.count(); i++) {
      String name = function.parameters().get(i).name();
      if (example.get(i) instanceof Value.Grid grid) {
        call.add(name);
        if (!tablesShown.contains(name + grid)) {
          tablesShown.removeIf(shown -> shown.startsWith(name + "{"));
          tablesShown.add(name + grid);
          blocks.add(text("given", name));
          grid(grid, MathContext.UNLIMITED);
        }
      } else if (example.get(i) instanceof Value.Num) {
        call.add(cell(example.get(i), MathContext.UNLIMITED));
      } else {
        call.add(example.given(i) ? example.get(i).toString() : "");
      }
    }
    Value result = function.call(example);
    if (result instanceof Value.Grid grid) {
      blocks.add(text("exampleGrid", call));
      grid(grid, DIGITS);
    } else {
      blocks.add(text("example", call, cell(result, DIGITS)));
    }
  }

  /** A block of text in aligned columns, or one line for a single column. */
  private void grid(Value.Grid grid, MathContext digits) {
    String[][] cells = new String[grid.rows()][grid.columns()];
    int[] widths = new int[grid.columns()];
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        cells[row][column] = cell(grid.get(row, column), digits);
        widths[column] = Math.max(widths[column], cells[row][column].length());
      }
    }
    if (grid.columns() == 1) {
      String line =
          Arrays.stream(cells)
              .map(row -> row[0].isEmpty() ? "\"\"" : row[0])
              .collect(Collectors.joining("; "));
      blocks.add(
          blocks.remove(blocks.size() - 1).replaceAll(":$", "") + " " + text("column", line));
      return;
    }
    StringJoiner lines = new StringJoiner("\n", "```\n", "\n```");
    for (String[] row : cells) {
      lines.add(
          IntStream.range(0, row.length)
              .mapToObj(i -> " ".repeat(widths[i] - row[i].length()) + row[i])
              .collect(Collectors.joining("  "))
              .stripTrailing());
    }
    blocks.add(lines.toString());
  }

  private String cell(Value value, MathContext digits) {
    if (value instanceof Value.Num number) {
      double shown = Math.abs(number.value()) < 1e-12 ? 0 : number.value();
      BigDecimal exact = BigDecimal.valueOf(shown);
      BigDecimal rounded =
          Math.abs(shown) < 1e5 ? exact.round(digits) : BigDecimal.valueOf(Math.rint(shown));
      return Numbers.show(rounded.doubleValue(), language);
    }
    return value instanceof Value.Text text ? text.value() : "";
  }

  private void table(List<String> headers, List<List<String>> rows) {
    blocks.add(
        Stream.concat(Stream.of(headers, List.of("---", "---")), rows.stream())
            .map(row -> "| " + String.join(" | ", row) + " |")
            .collect(Collectors.joining("\n")));
  }

  private String fact(String key, String value) {
    return "- **" + text(key) + ":** " + value;
  }

  private String escaped(Message message) {
    return message.in(language).replaceAll("[|*_]", "\\\\$0");
  }

  private String separator() {
    return language == Language.PT ? "; " : ", ";
  }

  private String text(String key, Object... arguments) {
    return TEXTS.get(key, arguments).in(language);
  }
}
