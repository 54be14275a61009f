package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.keyword;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.range;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import java.util.OptionalDouble;
import org.popsheet.abundance.CarleStrub;
import org.popsheet.abundance.DepletionFit;
import org.popsheet.abundance.JollySeber;
import org.popsheet.abundance.RepeatedSamples;
import org.popsheet.abundance.TwoSamples;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.spreadsheet.portable.SampleForms;
import org.popsheet.internal.spreadsheet.ranges.NumberTable;
import org.popsheet.internal.spreadsheet.ranges.SampleCells;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions that estimate a population's size, such as PETERSEN. */
final class AbundanceFunctions {
  private static final Texts HELP = Texts.of(AbundanceFunctions.class, "abundance");
  private static final Parameter MARKED = positive("marked");
  private static final Parameter CAUGHT = positive("caught");
  private static final Parameter RECAPTURED = nonNegative("recaptured");
  private static final Parameter EACH_CAUGHT = range("caught");
  private static final Parameter EACH_RECAPTURED = range("recaptured");
  private static final Parameter RELEASED = range("released").orNone();
  private static final Parameter CATCH = range("catch");
  private static final Parameter EFFORT = range("effort");
  private static final Parameter CATCHES = range("catches");
  private static final Parameter HISTORIES = range("histories");

  private static final Parameter SIZE_OR_ERROR = keyword("what", "N", "se|ep").or(0);
  private static final Parameter SIZE_OR_END =
      keyword("what", "N", "low|inferior|inf", "high|superior|sup").or(0);
  private static final Parameter SIZE_OR_Q = keyword("what", "N0", "q").or(0);
  private static final Parameter SIZE_OR_P = keyword("what", "N", "p").or(0);

  private static final PortableFormula CHAPMAN =
      twoSamples(
          formula("IF(what=0,(M+1)*(C+1)/(R+1)-1,SQRT((M+1)*(C+1)*(M-R)*(C-R)/(R+2))/(R+1))"));

  private static final double[] EXAMPLE_CAUGHT = {40, 45, 38, 50, 42};
  private static final double[] EXAMPLE_RECAPTURED = {0, 6, 9, 19, 18};
  private static final double[][] EXAMPLE_HISTORIES = {
    {1, 1, 0, 1}, {1, 0, 1, 0}, {1, 1, 1, 0}, {1, 0, 0, 0},
    {0, 1, 1, 1}, {0, 1, 0, 0}, {0, 0, 1, 1}, {0, 0, 1, 0}
  };

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "abundance",
          HELP,
          List.of(
              Declaration.of(HELP, "PETERSEN", MARKED, CAUGHT, RECAPTURED)
                  .example(120, 90, 18)
                  .portable(twoSamples(formula("M*C/R").where("R>0")))
                  .number(c -> twoSamples(c).petersen()),
              Declaration.of(HELP, "CHAPMAN", MARKED, CAUGHT, RECAPTURED, SIZE_OR_ERROR)
                  .example(120, 90, 18)
                  .portable(CHAPMAN)
                  .number(AbundanceFunctions::chapman),
              Declaration.of(HELP, "SCHNABEL", EACH_CAUGHT, EACH_RECAPTURED, RELEASED)
                  .example(EXAMPLE_CAUGHT, EXAMPLE_RECAPTURED)
                  .portable(SampleForms.schnabel())
                  .number(c -> samples(c).schnabel()),
              Declaration.of(
                      HELP, "SCHUMACHER", EACH_CAUGHT, EACH_RECAPTURED, RELEASED, SIZE_OR_END)
                  .example(EXAMPLE_CAUGHT, EXAMPLE_RECAPTURED)
                  .portable(SampleForms.schumacher(SIZE_OR_END))
                  .number(AbundanceFunctions::schumacher),
              Declaration.of(HELP, "DEPLETIONFIT", CATCH, EFFORT, SIZE_OR_Q)
                  .example(new double[] {90, 66, 35, 31}, new double[] {5, 5, 4, 5})
                  .portable(SampleForms.depletion(SIZE_OR_Q))
                  .number(AbundanceFunctions::depletion),
              Declaration.of(HELP, "CARLESTRUB", CATCHES, SIZE_OR_P)
                  .example(new double[] {52, 27, 15}, "N")
                  .number(AbundanceFunctions::carleStrub),
              Declaration.of(HELP, "JOLLYSEBER", HISTORIES)
                  .example((Object) EXAMPLE_HISTORIES)
                  .value(AbundanceFunctions::jollySeber)));

  private AbundanceFunctions() {}

  /** Adds the rules for the counts M, C and R. */
  private static PortableFormula twoSamples(PortableFormula formula) {
    return formula
        .where("(M=INT(M+0.5))*(C=INT(C+0.5))*(R=INT(R+0.5))")
        .where("(R<=M)*(R<=C)*(M<=1E+15)*(C<=1E+15)")
        .let("M", MARKED.name())
        .let("C", CAUGHT.name())
        .let("R", RECAPTURED.name());
  }

  private static TwoSamples twoSamples(Call c) {
    return TwoSamples.of(c.number(MARKED), c.number(CAUGHT), c.number(RECAPTURED));
  }

  private static double chapman(Call c) {
    TwoSamples study = twoSamples(c);
    return c.choice(SIZE_OR_ERROR) == 0 ? study.chapman() : study.chapmanStandardError();
  }

  private static RepeatedSamples samples(Call c) {
    SampleCells cells = new SampleCells(c, EACH_CAUGHT, EACH_RECAPTURED, RELEASED);
    return RepeatedSamples.of(
        cells.numbers(EACH_CAUGHT),
        cells.numbers(EACH_RECAPTURED),
        cells.numbers(cells.isFilled(RELEASED) ? RELEASED : EACH_CAUGHT));
  }

  private static double schumacher(Call c) {
    RepeatedSamples study = samples(c);
    return switch (c.choice(SIZE_OR_END)) {
      case 0 -> study.schumacher();
      case 1 -> study.schumacherLow();
      default -> study.schumacherHigh();
    };
  }

  private static double depletion(Call c) {
    SampleCells cells = new SampleCells(c, CATCH, EFFORT);
    DepletionFit fit = DepletionFit.of(cells.numbers(CATCH), cells.numbers(EFFORT));
    return c.choice(SIZE_OR_Q) == 0 ? fit.initialSize() : fit.catchability();
  }

  private static double carleStrub(Call c) {
    CarleStrub estimate = CarleStrub.of(new SampleCells(c, CATCHES).numbers(CATCHES));
    return c.choice(SIZE_OR_P) == 0 ? estimate.size() : estimate.captureProbability();
  }

  private static Value jollySeber(Call c) {
    JollySeber study = JollySeber.of(new NumberTable(c, HISTORIES).rows());
    return Value.Grid.of(
        study.samples(),
        2,
        (sample, column) -> {
          OptionalDouble estimate = column == 0 ? study.size(sample) : study.survival(sample);
          return estimate.isPresent() ? new Value.Num(estimate.getAsDouble()) : new Value.Text("");
        });
  }
}
