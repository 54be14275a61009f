package org.popsheet.calc.internal.build;

import static org.popsheet.calc.internal.build.XcuElements.group;
import static org.popsheet.calc.internal.build.XcuElements.member;
import static org.popsheet.calc.internal.build.XcuElements.property;

import java.util.stream.IntStream;
import org.popsheet.calc.internal.AddIn;
import org.popsheet.calc.internal.TableFunctions;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * Writes CalcAddIns.xcu: the functions' short names and the Function Wizard's texts. It gives no
 * CompatibilityName, which newer versions of Calc would save in files that older ones cannot read.
 */
final class FunctionXcuWriter {
  private static final Texts TEXTS = Texts.of(AddIn.class, "addin");

  private FunctionXcuWriter() {}

  static String xcu() {
    String[] functions =
        FunctionRegistry.all().stream().map(FunctionXcuWriter::function).toArray(String[]::new);
    return XcuElements.file(
        "CalcAddIns",
        group("AddInInfo", member(AddIn.SERVICE, group("AddInFunctions", functions))));
  }

  private static String function(Declaration function) {
    String[] parameters =
        IntStream.range(0, function.parameters().size())
            .mapToObj(i -> parameter(function, i))
            .toArray(String[]::new);
    return member(
        function.name(),
        property("DisplayName", language -> function.name()),
        property("Description", withTableHint(function, function.summary())),
        property("Category", "Add-In"),
        group("Parameters", parameters));
  }

  /** A text, and how to see the whole table if the required arguments alone give one. */
  private static Message withTableHint(Declaration function, Message text) {
    boolean table =
        TableFunctions.givesTable(function, index -> !function.parameters().get(index).optional());
    return table ? TEXTS.get("wholeTable", text) : text;
  }

  private static String parameter(Declaration function, int index) {
    Parameter parameter = function.parameters().get(index);
    Message meaning = function.describe(parameter);
    // Once the bracket is open, the tooltip describes only the argument that is being typed.
    if (!parameter.optional()) {
      meaning = withTableHint(function, meaning);
    }
    // The Wizard labels every argument of type any as optional, so the text has to correct it.
    return member(
        UnoSourceGenerator.parameter(index),
        property("DisplayName", language -> parameter.name()),
        property("Description", parameter.optional() ? meaning : TEXTS.get("required", meaning)));
  }
}
