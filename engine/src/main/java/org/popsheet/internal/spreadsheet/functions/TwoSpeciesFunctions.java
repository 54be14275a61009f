package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.keyword;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.interaction.Competition;
import org.popsheet.interaction.PredatorPrey;
import org.popsheet.interaction.TimeMode;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for competition and predation, such as COMPETITION. */
final class TwoSpeciesFunctions {
  private static final Texts HELP = Texts.of(TwoSpeciesFunctions.class, "two-species");
  private static final Parameter T = nonNegative("t");
  private static final Parameter SPECIES = number("species");
  private static final Parameter MODE =
      keyword("mode", "continuous|contínuo", "discrete|discreto").or(0);

  private static final Parameter N1 = nonNegative("N1");
  private static final Parameter N2 = nonNegative("N2");
  private static final Parameter R1 = number("r1");
  private static final Parameter R2 = number("r2");
  private static final Parameter K1 = positive("K1");
  private static final Parameter K2 = positive("K2");
  private static final Parameter ALPHA = nonNegative("alpha");
  private static final Parameter BETA = nonNegative("beta");

  private static final Parameter V0 = nonNegative("V0");
  private static final Parameter P0 = nonNegative("P0");
  private static final Parameter R = number("r");
  private static final Parameter A = nonNegative("a");
  private static final Parameter B = nonNegative("b");
  private static final Parameter Q = nonNegative("q");
  private static final Parameter H = nonNegative("h");
  private static final Parameter N = nonNegative("N");
  private static final Parameter EXPONENT = positive("exponent").or(1);

  /** The default is for the portable form, which has no infinity. */
  private static final Parameter K = positive("K").or(1e300);

  private static final String ONE_OR_TWO = "(species=1)+(species=2)>0";

  private static final PortableFormula OUTCOME =
      invasions(
          formula("IF(first=second,IF(first>0,3,4),IF(first>second,1,2))")
              .where("ABS(first)+ABS(second)>0"));

  private static final PortableFormula CROSSING =
      invasions(
          formula("IF(species=1,K1-alpha*K2,K2-beta*K1)/(1-alpha*beta)")
              .where(ONE_OR_TWO)
              .where("first*second>0"));

  private static final PortableFormula EQUILIBRIUM =
      formula("IF(species=1,q/surplus,r*(1-q/surplus/K)*b/surplus/a)")
          .where(ONE_OR_TWO)
          .where("surplus>1E-15*b")
          .where("surplus-q/K>1E-15*surplus")
          .let("surplus", "(b-q*a*h)");

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "two-species",
          HELP,
          List.of(
              Declaration.of(
                      HELP, "COMPETITION", T, SPECIES, N1, N2, R1, R2, K1, K2, ALPHA, BETA, MODE)
                  .example(20, 1, 10, 10, 0.5, 0.4, 500, 400, 0.6, 0.5)
                  .number(TwoSpeciesFunctions::competitor),
              Declaration.of(HELP, "COMPETITIONOUTCOME", K1, K2, ALPHA, BETA)
                  .example(500, 400, 0.6, 0.5)
                  .portable(OUTCOME)
                  .number(TwoSpeciesFunctions::outcome),
              Declaration.of(HELP, "COEXISTENCE", SPECIES, K1, K2, ALPHA, BETA)
                  .example(1, 500, 400, 0.6, 0.5)
                  .portable(CROSSING)
                  .number(c -> competition(c).coexistence(c.number(SPECIES))),
              Declaration.of(HELP, "PREDATORPREY", T, SPECIES, V0, P0, R, A, B, Q, K, H.or(0), MODE)
                  .example(10, 1, 40, 15, 0.5, 0.02, 0.01, 0.4)
                  .number(TwoSpeciesFunctions::preyOrPredator),
              Declaration.of(
                      HELP,
                      "PREDATORPREYEQUILIBRIUM",
                      SPECIES,
                      positive("r"),
                      positive("a"),
                      positive("b"),
                      positive("q"),
                      K,
                      H.or(0))
                  .example(2, 0.5, 0.02, 0.01, 0.4, 200)
                  .portable(EQUILIBRIUM)
                  .number(c -> predation(c).equilibrium(c.number(SPECIES))),
              Declaration.of(HELP, "FUNCTIONALRESPONSE", N, A, H, EXPONENT)
                  .example(50, 0.2, 0.1)
                  .portable(formula("a*N^exponent/(1+h*a*N^exponent)"))
                  .number(
                      c ->
                          PredatorPrey.functionalResponse(
                              c.number(N), c.number(A), c.number(H), c.number(EXPONENT)))));

  private TwoSpeciesFunctions() {}

  /** Names the sign of each species' growth when rare, which is 0 if it is only rounding. */
  private static PortableFormula invasions(PortableFormula formula) {
    return formula
        .let("first", "(SIGN(K1-alpha*K2)*(ABS(K1-alpha*K2)>1E-15*K1))")
        .let("second", "(SIGN(K2-beta*K1)*(ABS(K2-beta*K1)>1E-15*K2))");
  }

  private static Competition competition(Call c) {
    return Competition.of(c.number(K1), c.number(K2), c.number(ALPHA), c.number(BETA));
  }

  private static double outcome(Call c) {
    return switch (competition(c).outcome()) {
      case FIRST_WINS -> 1;
      case SECOND_WINS -> 2;
      case COEXISTENCE -> 3;
      case START_DECIDES -> 4;
    };
  }

  private static double competitor(Call c) {
    return TrajectoryCache.at(
        c,
        T,
        List.of(SPECIES, N1, N2, R1, R2, K1, K2, ALPHA, BETA, MODE),
        () ->
            competition(c)
                .trajectory(
                    c.number(SPECIES),
                    c.number(N1),
                    c.number(N2),
                    c.number(R1),
                    c.number(R2),
                    mode(c)));
  }

  private static PredatorPrey predation(Call c) {
    PredatorPrey model =
        PredatorPrey.of(c.number(R), c.number(A), c.number(B), c.number(Q))
            .withHandlingTime(c.number(H));
    return c.given(K) ? model.withCarryingCapacity(c.number(K)) : model;
  }

  private static double preyOrPredator(Call c) {
    return TrajectoryCache.at(
        c,
        T,
        List.of(SPECIES, V0, P0, R, A, B, Q, K, H, MODE),
        () -> predation(c).trajectory(c.number(SPECIES), c.number(V0), c.number(P0), mode(c)));
  }

  private static TimeMode mode(Call c) {
    return c.choice(MODE) == 0 ? TimeMode.CONTINUOUS : TimeMode.DISCRETE;
  }
}
