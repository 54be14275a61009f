package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/** The portable forms of SCHNABEL, SCHUMACHER and DEPLETIONFIT. */
public final class SampleForms {
  private static final int REQUIRED_RANGES = 2;

  // The positions of the arguments that are not the first two ranges.
  private static final int RELEASED = 2;
  private static final int SCHUMACHER_WHAT = 3;
  private static final int DEPLETION_WHAT = 2;

  private final PortableCall call;
  private final SampleColumns columns;

  /** What each placeholder in this class's formulas stands for. */
  private final Map<String, String> names = new HashMap<>();

  private SampleForms(PortableCall call, SampleColumns columns) {
    this.call = call;
    this.columns = columns;
    let("used", columns.used());
    let("wellFormed", columns.isWellFormed(REQUIRED_RANGES));
  }

  public static PortableForm schnabel() {
    return call ->
        write(call, markRanges(call), form -> form.withMarks().step("SUM({C}*{M})/{recaptures}"));
  }

  /** For a declaration whose {@code what} is N, low or high, in that order. */
  public static PortableForm schumacher(Parameter what) {
    return call ->
        call.arguments().get(SCHUMACHER_WHAT) instanceof Value.Grid
            ? Optional.empty()
            : write(call, markRanges(call), form -> form.withMarks().schumacherAnswer(what));
  }

  /** For a declaration whose {@code what} is N0 or q, in that order. */
  public static PortableForm depletion(Parameter what) {
    return call ->
        call.arguments().get(DEPLETION_WHAT) instanceof Value.Grid
            ? Optional.empty()
            : write(call, REQUIRED_RANGES, form -> form.depletionAnswer(what));
  }

  private static int markRanges(PortableCall call) {
    return call.arguments().given(RELEASED) ? RELEASED + 1 : REQUIRED_RANGES;
  }

  private static Optional<String> write(
      PortableCall call, int ranges, Function<SampleForms, String> answer) {
    SampleColumns columns = new SampleColumns(call, ranges);
    return columns.canFollow()
        ? Optional.of(answer.apply(new SampleForms(call, columns)))
        : Optional.empty();
  }

  /** Names the columns C, R and M, and the sum of R, which is an error if the counts cannot be. */
  private SampleForms withMarks() {
    let("C", columns.numbers(0));
    let("R", columns.numbers(1));
    let("S", call.arguments().given(RELEASED) ? columns.numbersOr(RELEASED, "{C}") : "{C}");
    let("M", columns.sumOfEarlier("{S}-{R}"));
    let("whole", "({C}=INT({C}+0.5))*({R}=INT({R}+0.5))*({S}=INT({S}+0.5))*({C}<=1E+15)");
    let("possible", "({R}>=0)*({S}>=0)*({R}<={C})*({S}<={C})*({R}<={M})");
    let("valid", "AND(MIN({whole}*{possible})=1,SUM({R})>0)");
    let("recaptures", step("IF({wellFormed},IF({valid},SUM({R}),#NUM!),#VALUE!)"));
    return this;
  }

  private String schumacherAnswer(Parameter what) {
    let("weight", step("0*{recaptures}+SUM({C}*{M}^2)"));
    let("slope", step("0*{recaptures}+SUM({R}*{M})/{weight}"));
    return choose(
        what,
        SCHUMACHER_WHAT,
        List.of(
            () -> fill("1/{slope}"),
            () -> withMargin().fill("1/({slope}+{margin})"),
            () -> withMargin().fill("IF({slope}>{margin},1/({slope}-{margin}),#NUM!)")));
  }

  private SampleForms withMargin() {
    if (!names.containsKey("margin")) {
      let("freedom", step("SUM(1*({C}>0))-2"));
      let("squares", step("SUM(({R}-{slope}*{C}*{M})^2/({C}+({C}=0)))"));
      let(
          "margin",
          step("IF({freedom}>0,TINV(0.05,{freedom})*SQRT({squares}/{freedom}/{weight}),#NUM!)"));
    }
    return this;
  }

  private String depletionAnswer(Parameter what) {
    let("C", columns.numbers(0));
    let("E", columns.numbersOr(1, "1"));
    let("x", columns.sumOfEarlier("{C}"));
    let("valid", "AND(SUM({used})>1,MIN({C})>=0,MIN({E})>0)");
    let("n", step("IF({wellFormed},IF({valid},SUM({used}),#NUM!),#VALUE!)"));
    let("meanX", step("0*{n}+SUM({used}*{x})/{n}"));
    let("meanY", step("0*{n}+SUM({C}/{E})/{n}"));
    let("dx", "({used}*({x}-{meanX}))");
    let("fall", step("IF({meanX}>0,-SUM({dx}*({C}/{E}-{meanY}))/SUM({dx}^2),0)"));
    let("q", step("IF({fall}*SUM({C})>1E-12*{meanY},{fall},#NUM!)"));
    return choose(
        what, DEPLETION_WHAT, List.of(() -> fill("({meanX}+{meanY}/{q})"), () -> fill("{q}")));
  }

  /** The answer that a keyword picks. Only those that it can pick are written. */
  private String choose(Parameter what, int index, List<Supplier<String>> answers) {
    String choice = KeywordForm.position(what, call, index);
    return choice.matches("\\d")
        ? answers.get(Integer.parseInt(choice)).get()
        : answers.stream()
            .map(Supplier::get)
            .collect(Collectors.joining(",", "CHOOSE(1+" + choice + ",", ")"));
  }

  private void let(String name, String formula) {
    names.put(name, fill(formula));
  }

  private String step(String formula) {
    return call.step(fill(formula));
  }

  private String fill(String formula) {
    FormulaText text = template(formula);
    names.forEach(text::with);
    return text.fill();
  }
}
