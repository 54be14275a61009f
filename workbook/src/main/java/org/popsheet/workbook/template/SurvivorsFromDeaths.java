package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.io.Refusal;

/**
 * Lets a file give deaths (dx) or chances of dying (qx) for a template's column with the rule
 * {@code survivors}. Deaths of 50, 30 and 20 become survivors of 100, 50 and 20. A template that
 * has columns of its own for them gets them as they are.
 */
final class SurvivorsFromDeaths {
  private static final TemplateInput DEATHS =
      standIn("deaths", Rule.DEATHS, "d(x);ndx;number dying;mortes;óbitos");
  private static final TemplateInput MORTALITY =
      standIn(
          "mortality",
          Rule.MORTALITY,
          "q(x);nqx;1000qx;1000nqx;100qx;qx1000;qx per 1000;qx por mil;"
              + "probability of dying;probability of death;mortalidade;probabilidade de morte");

  /** The heading of survival from one age to the next, which is multiplied out as it is read. */
  private static final String STEPWISE = "p(x)";

  /** A table of chances in percent or per thousand shows it by ending in certain death. */
  private static final Set<Double> SCALES = Set.of(100.0, 1000.0);

  private final List<TemplateInput> inputs = new ArrayList<>();
  private final @Nullable String survivors;

  SurvivorsFromDeaths(List<TemplateInput> declared) {
    survivors =
        declared.stream().anyMatch(SurvivorsFromDeaths::takesTheirPlace)
            ? null
            : declared.stream()
                .filter(input -> input.shape() == TemplateInput.Shape.COLUMN)
                .filter(input -> input.rules().contains(Rule.SURVIVORS))
                .map(TemplateInput::name)
                .findFirst()
                .orElse(null);
    for (TemplateInput input : declared) {
      inputs.addAll(
          input.name().equals(survivors)
              ? List.of(asAlternative(input), DEATHS, MORTALITY)
              : List.of(input));
    }
  }

  private static boolean takesTheirPlace(TemplateInput input) {
    return input.rules().contains(Rule.DEATHS)
        || input.rules().contains(Rule.MORTALITY)
        || input.name().equalsIgnoreCase(DEATHS.name())
        || input.name().equalsIgnoreCase(MORTALITY.name());
  }

  private static TemplateInput standIn(String name, Rule role, String headers) {
    return new TemplateInput(
        name,
        TemplateInput.Shape.COLUMN,
        TemplateInput.Kind.NUMBER,
        List.of(headers.split(";", -1)),
        EnumSet.of(Rule.EITHER, Rule.OPTIONAL, role));
  }

  private static TemplateInput asAlternative(TemplateInput input) {
    Set<Rule> rules = EnumSet.of(Rule.EITHER);
    rules.addAll(input.rules());
    List<String> headers = Stream.concat(input.headers().stream(), Stream.of(STEPWISE)).toList();
    return new TemplateInput(input.name(), input.shape(), input.kind(), headers, rules);
  }

  /** The template's inputs, and the columns that may stand in for its survivors. */
  List<TemplateInput> inputs() {
    return inputs;
  }

  /** The data with survivors in place of what stood in for them, and a note on that at the end. */
  Dataset convert(Dataset data) {
    if (survivors == null) {
      return data;
    }
    Map<String, List<InputValue>> columns = new LinkedHashMap<>(data.columns());
    List<InputValue> deaths = columns.remove(DEATHS.name());
    List<InputValue> chances = columns.remove(MORTALITY.name());
    List<Message> notes = new ArrayList<>(data.notes());
    if (!isGiven(columns.get(survivors))) {
      if (deaths != null && isGiven(deaths)) {
        columns.put(survivors, placed(fromDeaths(deaths), deaths));
        notes.add(Template.TEXTS.get("survivors.deaths", data.source()));
      } else if (chances != null && isGiven(chances)) {
        double scale = scaleOf(chances);
        columns.put(survivors, placed(fromChances(chances, scale), chances));
        notes.add(Template.TEXTS.get("survivors.chances", data.source(), scale));
      }
    }
    return new Dataset(data.source(), data.cells(), columns, data.matrices(), notes);
  }

  static boolean isGiven(@Nullable List<InputValue> column) {
    return column != null && column.stream().anyMatch(cell -> cell.value() instanceof Value.Num);
  }

  private static double[] fromDeaths(List<InputValue> deaths) {
    double[] alive = new double[deaths.size()];
    double later = 0;
    for (int i = alive.length - 1; i >= 0; i--) {
      later += number(deaths.get(i), Double.MAX_VALUE, "survivors.badDeaths");
      alive[i] = later;
    }
    // Shares that were rounded add up to a little under 1, which would be read as l(0).
    for (int i = 0; later > 0 && later < 1 && i < alive.length; i++) {
      alive[i] /= later;
    }
    return alive;
  }

  private static double scaleOf(List<InputValue> chances) {
    return chances.get(chances.size() - 1).value() instanceof Value.Num last
            && SCALES.contains(last.value())
        ? last.value()
        : 1;
  }

  private static double[] fromChances(List<InputValue> chances, double scale) {
    double[] alive = new double[chances.size()];
    double share = 1;
    for (int i = 0; i < alive.length; i++) {
      alive[i] = share;
      share *= 1 - number(chances.get(i), scale, "survivors.badChance") / scale;
    }
    return alive;
  }

  private static double number(InputValue cell, double most, String refusal) {
    if (cell.value() instanceof Value.Num number && number.value() >= 0 && number.value() <= most) {
      return number.value();
    }
    throw Refusal.of(Template.TEXTS, refusal, cell.place());
  }

  private static List<InputValue> placed(double[] values, List<InputValue> sources) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> new InputValue(new Value.Num(values[i]), sources.get(i).place()))
        .toList();
  }
}
