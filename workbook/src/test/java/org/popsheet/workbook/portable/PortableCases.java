package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.contract.FormulaReader;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/** The cases for one function: its contract cases, and seeded changes to its arguments. */
final class PortableCases {
  private static final List<Value> BAD =
      List.of(
          new Value.Text("soon"),
          new Value.Text("-5"),
          new Value.Text("5"),
          new Value.Num(0),
          new Value.Num(1),
          new Value.Num(-2),
          Value.EMPTY,
          ContractCase.literal("#N/A"));
  private static final List<String> KEYWORDS =
      List.of("pre", "PRÉ", "Post", " pós ", "POS", "p", "");

  private final Declaration function;
  private final Random random;
  private final boolean portable;
  private final List<PortableCase> portableCases = new ArrayList<>();

  private PortableCases(Declaration function) {
    this.function = function;
    this.random = new Random(function.name().hashCode());
    this.portable = !function.portable().equals(PortableForm.NONE);
  }

  static List<PortableCase> of(Declaration function) {
    PortableCases made = new PortableCases(function);
    List<Value> example = made.example();
    List<List<Value>> cases = made.contractCases();
    cases.forEach(
        arguments ->
            made.portableCases.add(new PortableCase(function, arguments, arguments, true)));
    if (!made.portable) {
      made.tables(List.of(example), 6);
    } else if (function.parameters().stream().anyMatch(p -> p.kind() == Parameter.Kind.RANGE)) {
      made.tables(Stream.concat(Stream.of(example), cases.stream()).toList(), 12);
    } else {
      made.numbers(example);
    }
    return made.portableCases;
  }

  private List<Value> example() {
    Arguments example = function.example();
    return IntStream.range(0, example.count())
        .mapToObj(i -> example.given(i) ? example.get(i) : null)
        .toList();
  }

  private List<List<Value>> contractCases() {
    String start = function.name() + "(";
    return ContractCase.all().stream()
        .map(ContractCase::formula)
        .filter(formula -> formula.startsWith(start))
        .map(
            formula -> FormulaReader.split(formula.substring(start.length(), formula.length() - 1)))
        .map(
            texts ->
                texts.stream().map(t -> t.isEmpty() ? null : FormulaReader.evaluate(t)).toList())
        .toList();
  }

  /** Single values, then columns and rows of them, with and without the optional arguments. */
  private void numbers(List<Value> example) {
    for (int i = 0; i < 150; i++) {
      int count = random.nextBoolean() ? example.size() : function.parameters().size();
      List<Value> before = new ArrayList<>();
      List<Value> after = new ArrayList<>();
      for (int p = 0; p < count; p++) {
        Value usual = p < example.size() ? example.get(p) : new Value.Num(2);
        int shape = i < 120 ? 0 : random.nextInt(4);
        int rows = shape == 1 ? 4 : 1;
        int columns = shape == 2 ? 3 : 1;
        before.add(single(Value.Grid.of(rows, columns, (r, c) -> usual)));
        after.add(single(Value.Grid.of(rows, columns, (r, c) -> near(usual, after))));
      }
      portableCases.add(new PortableCase(function, before, after, true));
    }
    if (example.size() > 1) {
      List<Value> mismatched = new ArrayList<>(example);
      mismatched.set(0, Value.Grid.of(3, 1, (r, c) -> example.get(0)));
      mismatched.set(1, Value.Grid.of(2, 1, (r, c) -> example.get(1)));
      portableCases.add(new PortableCase(function, mismatched, mismatched, true));
    }
  }

  private Value near(Value usual, List<Value> earlier) {
    int choice = random.nextInt(12);
    if (choice == 0) {
      return BAD.get(random.nextInt(BAD.size()));
    } else if (usual instanceof Value.Text) {
      return new Value.Text(KEYWORDS.get(random.nextInt(KEYWORDS.size())));
    } else if (choice == 1
        && !earlier.isEmpty()
        && earlier.get(earlier.size() - 1) instanceof Value.Num same) {
      return same;
    }
    double scaled = ((Value.Num) usual).value() * Math.exp(0.7 * random.nextGaussian());
    return choice < 5
        ? usual
        : new Value.Num(choice == 5 ? -scaled : choice == 6 ? Math.rint(scaled) : scaled);
  }

  /** Each good call, with a column scaled, which must stay live, or a cell spoilt. */
  private void tables(List<List<Value>> calls, int times) {
    for (List<Value> before : calls) {
      if (function.call(Arguments.of(before.toArray())) instanceof Value.Failure) {
        continue;
      }
      for (int i = 0; i < (calls.size() < 6 ? 4 * times : times); i++) {
        int index = random.nextInt(before.size());
        if (before.get(index) != null) {
          boolean scale = i % 3 == 0;
          List<Value> after = new ArrayList<>(before);
          after.set(index, single(changed(CellValues.grid(before.get(index)), scale)));
          portableCases.add(new PortableCase(function, before, after, scale && isLive(before)));
        }
      }
    }
  }

  private Value.Grid changed(Value.Grid grid, boolean scale) {
    int row = random.nextInt(grid.rows());
    int column = random.nextInt(grid.columns());
    Value bad = BAD.get(random.nextInt(BAD.size()));
    double factor = Math.exp(random.nextGaussian());
    return Value.Grid.of(
        grid.rows(),
        grid.columns(),
        (r, c) ->
            scale && c == column && grid.get(r, c) instanceof Value.Num n
                ? new Value.Num(n.value() * factor)
                : !scale && c == column && r == row ? bad : grid.get(r, c));
  }

  /**
   * A table with a gap between its rows, or a number stored as text, is a guarded value. So are
   * simulated paths under a header.
   */
  private boolean isLive(List<Value> arguments) {
    String text = arguments.toString();
    boolean headedPaths = function.name().equals("QUASIEXTINCTION") && text.contains("\"");
    return portable && !headedPaths && !text.matches(".*(\"\\d+\"|;\"\"(,\"\")*;\\d).*");
  }

  private static Value single(Value.Grid grid) {
    return grid.rows() * grid.columns() == 1 ? grid.get(0, 0) : grid;
  }
}
