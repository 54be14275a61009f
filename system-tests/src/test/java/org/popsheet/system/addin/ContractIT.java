package org.popsheet.system.addin;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** The contract's cases, computed by Calc through the add-in. */
class ContractIT {
  private static final Pattern LITERAL =
      Pattern.compile("\\{[^}]*}|\"[^\"]*\"|(?<=[(,])-?[\\d.]+(E[+-]?\\d+)?(?=[,)])");

  private static Document document;
  private static CaseLayout layout;

  @BeforeAll
  static void open() {
    document = Calc.withAddIn().create();
    layout = new CaseLayout(document);
  }

  @AfterAll
  static void close() {
    document.close();
  }

  static List<ContractCase> cases() {
    return ContractCase.all();
  }

  static List<ContractCase> singleValues() {
    return cases().stream().filter(c -> !(c.expected() instanceof Value.Grid)).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void withConstants(ContractCase contract) {
    checkAsArray(contract, contract.formula());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void withArgumentsInCellsAndRanges(ContractCase contract) {
    checkAsArray(contract, withReferences(contract));
  }

  @ParameterizedTest
  @MethodSource("singleValues")
  void inAPlainCell(ContractCase contract) {
    String place = layout.reserve(1, 1);
    document.formula(place, withReferences(contract));
    contract.check(document.get(place));
  }

  private static void checkAsArray(ContractCase contract, String formula) {
    Value.Grid expected = CellValues.grid(contract.expected());
    contract.check(document.get(layout.compute(formula, expected)));
    if (!(contract.expected() instanceof Value.Failure)) {
      // The cells would hide a result that is larger than they are.
      for (String count : List.of("ROWS", "COLUMNS")) {
        Value size = new Value.Num(count.equals("ROWS") ? expected.rows() : expected.columns());
        String asked = count + "(ISNUMBER(" + formula + ")+{0})";
        new ContractCase(asked, size, 0).check(document.get(layout.compute(asked, size)));
      }
    }
  }

  private static String withReferences(ContractCase contract) {
    // Calc itself refuses a range that holds an error, which BridgeIT covers.
    UnaryOperator<String> reference =
        text -> text.matches("\\{.*#.*") ? text : layout.put(ContractCase.literal(text));
    return LITERAL
        .matcher(contract.formula())
        .replaceAll(literal -> Matcher.quoteReplacement(reference.apply(literal.group())));
  }
}
