package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.keyword;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.census.CensusInterval;
import org.popsheet.census.Rates;
import org.popsheet.census.Timing;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for the change between two counts, such as FINITERATE. */
final class CensusFunctions {
  static final Parameter TIMING = keyword("timing", "pre|pré", "post|pós");

  private static final Texts HELP = Texts.of(CensusFunctions.class, "census");
  private static final Parameter N0 = nonNegative("N0");
  private static final Parameter N1 = nonNegative("N1");
  private static final Parameter BIRTHS = nonNegative("births");
  private static final Parameter DEATHS = nonNegative("deaths");
  private static final Parameter DT = positive("dt").or(1);
  private static final Parameter N = nonNegative("N");
  private static final Parameter IMMIGRANTS = nonNegative("immigrants").or(0);
  private static final Parameter EMIGRANTS = nonNegative("emigrants").or(0);
  private static final Parameter SURVIVAL = nonNegative("survival");
  private static final Parameter BIRTH_RATE = nonNegative("birthrate");
  private static final Parameter R = number("r");
  private static final Parameter LAMBDA = positive("lambda");
  private static final Parameter DEATH_RATE = nonNegative("d");

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "census",
          HELP,
          List.of(
              Declaration.of(HELP, "POPBALANCE", N, BIRTHS, DEATHS, IMMIGRANTS, EMIGRANTS)
                  .example(2350, 1150, 400)
                  .portable(balance("N+births+immigrants", "deaths+emigrants"))
                  .number(
                      c ->
                          CensusInterval.balance(
                              c.number(N),
                              c.number(BIRTHS),
                              c.number(DEATHS),
                              c.number(IMMIGRANTS),
                              c.number(EMIGRANTS))),
              Declaration.of(HELP, "POPCHANGE", N0, N1, DT)
                  .example(2350, 3100, 12)
                  .portable(formula("(N1-N0)/dt"))
                  .number(c -> timed(c).change()),
              Declaration.of(HELP, "RELATIVECHANGE", positive("N0"), N1, DT)
                  .example(2350, 3100)
                  .portable(formula("(N1-N0)/(N0*dt)"))
                  .number(c -> timed(c).relativeChange()),
              Declaration.of(HELP, "CENSUSBIRTHS", N0, N1, DEATHS)
                  .example(2350, 3100, 400)
                  .portable(balance("N1+deaths", "N0"))
                  .number(c -> counts(c).births(c.number(DEATHS))),
              Declaration.of(HELP, "CENSUSDEATHS", N0, N1, BIRTHS)
                  .example(2350, 3100, 1150)
                  .portable(balance("N0+births", "N1"))
                  .number(c -> counts(c).deaths(c.number(BIRTHS))),
              vitalRate("SURVIVALRATE", "N1/(N0+births)", "(N1-births)/N0")
                  .number(c -> counts(c).survival(c.number(BIRTHS), timing(c))),
              vitalRate("MORTALITYRATE", "(N0+births-N1)/(N0+births)", "(N0+births-N1)/N0")
                  .number(c -> counts(c).mortality(c.number(BIRTHS), timing(c))),
              vitalRate("BIRTHRATE", "births/N0", "births/(N1-births)")
                  .number(c -> counts(c).birthRate(c.number(BIRTHS), timing(c))),
              Declaration.of(HELP, "FINITERATE", positive("N0"), N1, DT)
                  .example(2510, 5750, 45)
                  .portable(formula("(N1/N0)^(1/dt)"))
                  .number(c -> timed(c).finiteRate()),
              Declaration.of(HELP, "VITALLAMBDA", SURVIVAL, BIRTH_RATE)
                  .example(0.8, 0.5)
                  .portable(formula("survival*(1+birthrate)").where("survival<=1"))
                  .number(c -> Rates.lambdaOfVitalRates(c.number(SURVIVAL), c.number(BIRTH_RATE))),
              Declaration.of(HELP, "INTRINSICRATE", positive("N0"), positive("N1"), DT)
                  .example(2510, 5750, 45)
                  .portable(formula("LN(N1/N0)/dt"))
                  .number(c -> timed(c).intrinsicRate()),
              Declaration.of(HELP, "RTOLAMBDA", R, DT)
                  .example(0.0184)
                  .portable(formula("EXP(r*dt)"))
                  .number(c -> Rates.finiteRate(c.number(R), c.number(DT))),
              Declaration.of(HELP, "LAMBDATOR", LAMBDA, DT)
                  .example(1.05)
                  .portable(formula("LN(lambda)/dt"))
                  .number(c -> Rates.intrinsicRate(c.number(LAMBDA), c.number(DT))),
              Declaration.of(HELP, "INSTANTMORTALITY", positive("survival"), DT)
                  .example(0.886)
                  .portable(formula("-LN(survival)/dt").where("survival<=1"))
                  .number(c -> Rates.instantMortality(c.number(SURVIVAL), c.number(DT))),
              Declaration.of(HELP, "FINITESURVIVAL", DEATH_RATE, DT)
                  .example(0.01, 12)
                  .portable(formula("EXP(-d*dt)"))
                  .number(c -> Rates.finiteSurvival(c.number(DEATH_RATE), c.number(DT)))));

  private CensusFunctions() {}

  static Timing timing(Call call) {
    return call.choice(TIMING) == 0 ? Timing.PRE : Timing.POST;
  }

  private static CensusInterval counts(Call call) {
    return CensusInterval.of(call.number(N0), call.number(N1));
  }

  private static CensusInterval timed(Call call) {
    return CensusInterval.of(call.number(N0), call.number(N1), call.number(DT));
  }

  private static PortableFormula balance(String gains, String losses) {
    return formula(gains + "-" + losses.replace('+', '-')).where(gains + ">=" + losses);
  }

  private static Declaration.Builder vitalRate(String name, String pre, String post) {
    return Declaration.of(HELP, name, N0, N1, BIRTHS, TIMING)
        .example(2350, 3100, 1150, "pre")
        .portable(
            formula("IF(timing=0," + pre + ",IF(N1>=births," + post + ",#NUM!))")
                .textbook("IF(timing=0," + pre + "," + post + ")")
                .where("N0+births>=N1"));
  }
}
