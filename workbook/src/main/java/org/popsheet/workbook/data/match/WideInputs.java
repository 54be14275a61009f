package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.popsheet.workbook.data.match.TemplateInput.Rule;

/**
 * The two inputs that a wide table fills.
 *
 * @param axis the times or ages, which all series share
 * @param target what each series holds
 */
record WideInputs(TemplateInput axis, TemplateInput target) {
  /** What an instrument logs beside its wells, and what people work out beside their sites. */
  private static final Pattern NO_SERIES =
      Pattern.compile(
          "(?iu)T ?[°º∞Â\\uFFFD].*|(?:temp|temperatur[ea]|cycles?|ciclos?|kinetic read|humidity|umidade)(?![\\p{L}]).*"
              + "|(?:(?:grand |sub)?total(?: geral)?|sum|soma|Σ|mean|average|média|sd|st\\.? ?dev|pH|O2|CO2)(?: ?[(\\[%:].*)?");

  /** None if the template has no table, or leaves in doubt which column a series would fill. */
  static Optional<WideInputs> of(List<TemplateInput> inputs) {
    List<TemplateInput> targets =
        inputs.stream().filter(input -> input.isColumn() && input.is(Rule.SERIES)).toList();
    List<TemplateInput> needed =
        inputs.stream().filter(input -> input.isColumn() && !input.is(Rule.OPTIONAL)).toList();
    Optional<TemplateInput> axis =
        needed.stream()
            .filter(TemplateInput::isAxis)
            .findFirst()
            .or(() -> needed.stream().findFirst());
    if (targets.isEmpty()) {
      targets = needed.stream().filter(input -> !axis.equals(Optional.of(input))).toList();
    }
    return axis.isPresent() && targets.size() == 1 && !CellReader.acceptsText(axis.get().kind())
        ? Optional.of(new WideInputs(axis.get(), targets.get(0)))
        : Optional.empty();
  }

  /** Whether a heading or label names a temperature, a total, or the time in another unit. */
  boolean isBeside(Heading heading) {
    return NO_SERIES.matcher(heading.text()).matches() || namesAxis(heading);
  }

  boolean namesAxis(Heading heading) {
    return heading.rank(Heading.namesOf(axis)) != Heading.NO_MATCH;
  }

  /** Whether all series share this input's column. Among sites A to D, B is not the births. */
  boolean isShared(TemplateInput input, Heading heading) {
    return input.equals(axis)
        || (!input.equals(target)
            && !(input.is(Rule.EITHER) && target.is(Rule.EITHER))
            && heading.text().length() > 1);
  }
}
