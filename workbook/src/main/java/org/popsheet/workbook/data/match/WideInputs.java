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
 * @param averaged those that take the mean of any series named for them
 */
record WideInputs(TemplateInput axis, TemplateInput target, List<TemplateInput> averaged) {
  /** What tells replicates apart: "Blank 2", "Blank.1", "blank_b", "Blank H12". */
  private static final Pattern REPLICATE =
      Pattern.compile("(?i)(?:[ _.#-]+[A-P]\\d{0,2}|[ _.#-]*\\d{1,3})$");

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
        ? Optional.of(
            new WideInputs(
                axis.get(),
                targets.get(0),
                inputs.stream()
                    .filter(input -> input.isColumn() && input.is(Rule.AVERAGED))
                    .toList()))
        : Optional.empty();
  }

  /** Whether a heading or label names a temperature, a total, or the time in another unit. */
  boolean isBeside(Heading heading) {
    return NO_SERIES.matcher(heading.text()).matches() || namesAxis(heading);
  }

  /** The input of which a heading or label names one replicate. */
  Optional<TemplateInput> replicatedBy(Heading heading) {
    Heading stem =
        Heading.of(heading.column(), REPLICATE.matcher(heading.shown()).replaceFirst(""));
    return averaged.stream()
        .filter(input -> stem.rank(Heading.namesOf(input)) != Heading.NO_MATCH)
        .findFirst();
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
