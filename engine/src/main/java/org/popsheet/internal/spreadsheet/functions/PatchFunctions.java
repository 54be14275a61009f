package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.keyword;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.metapopulation.Metapopulation;
import org.popsheet.metapopulation.Metapopulation.Model;

/** Declares the functions for metapopulations, such as OCCUPANCY. */
final class PatchFunctions {
  private static final Texts HELP = Texts.of(PatchFunctions.class, "patches");
  private static final Parameter T = nonNegative("t");
  private static final Parameter F0 = nonNegative("f0");
  private static final Parameter COLONIZATION = nonNegative("colonization");
  private static final Parameter EXTINCTION = nonNegative("extinction");
  private static final Parameter MODEL =
      keyword("model", "mainland|continente", "levins", "rescue|resgate", "both|ambos");

  /** In the order of the keyword's choices. */
  private static final List<Model> MODELS =
      List.of(Model.MAINLAND, Model.LEVINS, Model.RESCUE, Model.BOTH);

  /** As the model writes them. Near a rate of 0 a series stands in for (1 − e^(−at))/a. */
  private static final PortableFormula OCCUPANCY =
      rates(
          formula("IF(model<2,IF(model=0,mainland,levins),IF(model=2,rescue,both))")
              .where("f0<=1")
              .let("mainland", "f0*EXP(-(c+e)*t)+c*gained")
              .let("gained", "IF((c+e)*t<1E-5,t*(1-(c+e)*t/2),(1-EXP(-(c+e)*t))/(c+e))")
              .let("levins", "IF(f0=0,0,f0*falling/(rising+f0*c*span))")
              .let("rescue", "IF(f0=1,1,(f0*falling+c*(1-f0)*span)/(falling+e*(1-f0)*span))")
              .let("both", "IF(f0*(1-f0)=0,f0,f0*falling/(f0*falling+(1-f0)*rising))")
              .let("span", "IF(gap*t<1E-5,t*(1-gap*t/2),(1-EXP(-gap*t))/gap)")
              .let("rising", "EXP(-(c-e>0)*gap*t)")
              .let("falling", "EXP(-(c-e<0)*gap*t)")
              .let("gap", "ABS(c-e)"));

  private static final PortableFormula EQUILIBRIUM =
      rates(
          formula("IF(model<2,IF(model=0,c/(c+e),IF(c>e,(c-e)/c,0)),IF(model=2,rescue,both))")
              .where("(ABS(c-e)>1E-15*c)+(c>0)*(model<3)>0")
              .let("rescue", "IF(c<e,c/e,1)")
              .let("both", "IF(c>e,1,0)"));

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "patches",
          HELP,
          List.of(
              Declaration.of(HELP, "OCCUPANCY", T, F0, COLONIZATION, EXTINCTION, MODEL)
                  .example(10, 0.1, 0.5, 0.2, "levins")
                  .portable(OCCUPANCY)
                  .number(c -> patches(c).occupancy(c.number(T), c.number(F0))),
              Declaration.of(HELP, "OCCUPANCYEQUILIBRIUM", COLONIZATION, EXTINCTION, MODEL)
                  .example(0.5, 0.2, "levins")
                  .portable(EQUILIBRIUM)
                  .number(c -> patches(c).equilibrium())));

  private PatchFunctions() {}

  private static PortableFormula rates(PortableFormula formula) {
    return formula.let("c", COLONIZATION.name()).let("e", EXTINCTION.name());
  }

  private static Metapopulation patches(Call c) {
    return Metapopulation.of(
        c.number(COLONIZATION), c.number(EXTINCTION), MODELS.get(c.choice(MODEL)));
  }
}
