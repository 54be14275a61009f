package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.data.match.TemplateInput.Rule;

/**
 * Lets a file give fishing effort for a template's column with the rule {@code cpue}, which then
 * gets the column with the rule {@code catch} divided by the effort.
 */
final class IndexFromEffort {
  private static final TemplateInput EFFORT =
      new TemplateInput(
          "effort",
          TemplateInput.Shape.COLUMN,
          TemplateInput.Kind.NUMBER,
          List.of("esforço", "fishing effort", "esforço de pesca"),
          EnumSet.of(Rule.EITHER, Rule.OPTIONAL, Rule.EFFORT));

  private final List<TemplateInput> inputs = new ArrayList<>();
  private final @Nullable String catches;
  private final @Nullable String index;

  IndexFromEffort(List<TemplateInput> declared) {
    catches = column(declared, Rule.CATCH).orElse(null);
    boolean hasOwn =
        declared.stream()
            .anyMatch(
                i -> i.rules().contains(Rule.EFFORT) || i.name().equalsIgnoreCase(EFFORT.name()));
    index = catches == null || hasOwn ? null : column(declared, Rule.CPUE).orElse(null);
    for (TemplateInput input : declared) {
      inputs.addAll(
          input.name().equals(index) ? List.of(input.with(Rule.EITHER), EFFORT) : List.of(input));
    }
  }

  private static Optional<String> column(List<TemplateInput> declared, Rule role) {
    return declared.stream()
        .filter(
            input -> input.shape() == TemplateInput.Shape.COLUMN && input.rules().contains(role))
        .map(TemplateInput::name)
        .findFirst();
  }

  /** The template's inputs, and the effort that may stand in for its index. */
  List<TemplateInput> inputs() {
    return inputs;
  }

  /** The data with an index in place of any effort, and a note on that at the end. */
  Dataset convert(Dataset data) {
    if (index == null) {
      return data;
    }
    Map<String, List<InputValue>> columns = new LinkedHashMap<>(data.columns());
    List<InputValue> effort = columns.remove(EFFORT.name());
    List<InputValue> caught = columns.get(catches);
    List<Message> notes = new ArrayList<>(data.notes());
    if (effort != null
        && caught != null
        && SurvivorsFromDeaths.isGiven(effort)
        && !SurvivorsFromDeaths.isGiven(columns.get(index))) {
      columns.put(
          index,
          IntStream.range(0, effort.size())
              .mapToObj(i -> ratio(caught.get(i), effort.get(i)))
              .toList());
      notes.add(Template.TEXTS.get("index.effort", data.source()));
    }
    return new Dataset(data.source(), data.cells(), columns, data.matrices(), notes);
  }

  private static InputValue ratio(InputValue caught, InputValue effort) {
    Value ratio =
        caught.value() instanceof Value.Num c
                && effort.value() instanceof Value.Num e
                && c.value() != 0
                && e.value() != 0
            ? new Value.Num(c.value() / e.value())
            : Value.EMPTY;
    return new InputValue(ratio, effort.place());
  }
}
