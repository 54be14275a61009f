package org.popsheet.workbook.template;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Validation;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/**
 * Checks entered data against the template's own data validations, as a spreadsheet would if it
 * were typed in. If a cell allows only numbers from 0 to 1, a value of 1.2 is reported with its
 * place in the data file.
 */
final class InputValidator {
  private final Workbook book;
  private final Map<String, List<Validation>> rules = new HashMap<>();
  private final RepeatedFaults problems = new RepeatedFaults();
  private final WorkbookEvaluator evaluator;

  private InputValidator(Workbook book) {
    this.book = book;
    this.evaluator = new WorkbookEvaluator(book, 0);
  }

  /**
   * What is wrong with the data that a workbook holds. A list's choices get the list's spelling.
   */
  static List<Message> problems(Workbook book, DataEntry dataEntry, Dataset data) {
    InputValidator validator = new InputValidator(book);
    dataEntry.forEach(
        book,
        data,
        (input, sheet, row, column, inputValue) -> validator.check(sheet, row, column, inputValue));
    validator.book.forgetValues();
    return validator.problems.firsts();
  }

  private void check(Sheet sheet, int row, int column, InputValue inputValue) {
    if (inputValue.value() instanceof Value.Empty) {
      return;
    }
    for (Validation rule :
        rules.computeIfAbsent(sheet.name(), name -> Validation.stopping(sheet))) {
      if (rule.covers(row, column) && !accepts(rule, sheet, row, column)) {
        String own = XmlWriter.decode(rule.element().get("error"));
        Message why = own.isBlank() ? describe(rule, sheet.address(row, column)) : language -> own;
        problems.add(
            List.of(sheet.name(), column, rule),
            Template.TEXTS.get("invalid", inputValue.place(), shown(inputValue.value()), why));
      }
    }
  }

  private static Object shown(Value value) {
    return value instanceof Value.Num number ? number.value() : value;
  }

  private static String operator(Validation rule) {
    return rule.element().get("operator").isEmpty() ? "between" : rule.element().get("operator");
  }

  private static Message describe(Validation rule, String address) {
    String type = rule.element().get("type");
    return type.equals("list") || type.equals("custom")
        ? Template.TEXTS.get("rule." + type, address, rule.text(1))
        : Template.TEXTS.get(
            type.equals("whole") ? "rule.whole" : "rule.decimal",
            address,
            Template.TEXTS.get("rule." + operator(rule), rule.text(1), rule.text(2)));
  }

  private boolean accepts(Validation rule, Sheet sheet, int row, int column) {
    Value value = evaluator.value(sheet.name(), row, column);
    String type = rule.element().get("type");
    Value first =
        rule.text(1).isBlank()
            ? Value.EMPTY
            : evaluator.value(rule.formula(1), sheet, row, column, true);
    if (first instanceof Value.Failure || first instanceof Value.Empty) {
      return true; // The rule is at fault, not the data.
    } else if (type.equals("list")) {
      Optional<Value> choice = choices(rule, first).filter(c -> same(c, value)).findFirst();
      choice
          .filter(c -> value instanceof Value.Text)
          .ifPresent(
              c -> sheet.set(row, column, sheet.get(row, column).holding(ValueConverter.toPoi(c))));
      return choice.isPresent();
    } else if (type.equals("custom")) {
      return !first.equals(new Value.Num(0));
    } else if (!type.equals("decimal") && !type.equals("whole")) {
      return true;
    }
    if (!(first instanceof Value.Num low)) {
      return true;
    }
    Value second =
        rule.text(2).isBlank() ? first : evaluator.value(rule.formula(2), sheet, row, column, true);
    return value instanceof Value.Num number
        && (type.equals("decimal") || number.value() == Math.rint(number.value()))
        && within(
            number.value(),
            operator(rule),
            low.value(),
            second instanceof Value.Num high ? high.value() : Double.MAX_VALUE);
  }

  private static Stream<Value> choices(Validation rule, Value source) {
    if (rule.formula(1) instanceof Expr.Text list) {
      return Stream.of(list.value().split(",")).map(choice -> new Value.Text(choice.strip()));
    }
    return CellValues.each(source);
  }

  private static boolean same(Value choice, Value value) {
    if (choice instanceof Value.Text a
        && value instanceof Value.Text b
        && CellValues.tryNumber(a).isEmpty()) {
      return withoutAccents(a.value()).equalsIgnoreCase(withoutAccents(b.value()));
    }
    return CellValues.tryNumber(choice).isPresent()
        && CellValues.tryNumber(choice).equals(CellValues.tryNumber(value));
  }

  /** Without accents, but with signs: "A+" is not "A-". */
  private static String withoutAccents(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  private static boolean within(double value, String operator, double first, double second) {
    return switch (operator) {
      case "between" -> value >= first && value <= second;
      case "notBetween" -> value < first || value > second;
      case "equal" -> value == first;
      case "notEqual" -> value != first;
      case "lessThan" -> value < first;
      case "lessThanOrEqual" -> value <= first;
      case "greaterThan" -> value > first;
      default -> value >= first;
    };
  }
}
