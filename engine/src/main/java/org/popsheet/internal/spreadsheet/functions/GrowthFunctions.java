package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.growth.Allee;
import org.popsheet.growth.Exponential;
import org.popsheet.growth.Geometric;
import org.popsheet.growth.Logistic;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for population growth, such as EXPONENTIAL and LOGISTIC. */
final class GrowthFunctions {
  private static final Texts HELP = Texts.of(GrowthFunctions.class, "growth");
  private static final Parameter T = number("t");
  private static final Parameter N = nonNegative("N");
  private static final Parameter N0 = nonNegative("N0");
  private static final Parameter R = number("r");
  private static final Parameter K = positive("K");
  private static final Parameter M = nonNegative("m");
  private static final Parameter REMOVAL = nonNegative("removal").or(0);
  private static final Parameter LAMBDA = nonNegative("lambda");
  private static final Parameter HARVEST = nonNegative("harvest").or(0);
  private static final Parameter BIRTH_RATE = number("b");
  private static final Parameter DEATH_RATE = number("d");
  private static final Parameter BIRTH_SLOPE = number("a");
  private static final Parameter DEATH_SLOPE = number("c");

  /** Near r = 0 a series stands in for (e^(rt) − 1)/r. */
  private static final PortableFormula WITH_REMOVAL =
      formula("IF(removal=0,N0*EXP(r*t),IF(t<0,#NUM!,IF(r*N0=removal,N0,IF(N>0,N,0))))")
          .textbook("IF(removal=0,N0*EXP(r*t),IF(r*N0=removal,N0,MAX(0,N)))")
          .let("N", "N0+(r*N0-removal)*IF(ABS(r*t)<1E-5,t*(1+r*t/2),(EXP(r*t)-1)/r)");

  /** EXP overflows a little past 700, by when a declining population is 0. */
  private static final PortableFormula LOGISTIC =
      formula("IF((N0=0)+(N0=K),N0,IF((r*t<-700)*(N0<K),0,IF(D>0,K/D,#NUM!)))")
          .textbook("K*N0/(N0+(K-N0)*EXP(-r*t))")
          .let("D", "(1+(K-N0)/N0*EXP(-r*t))");

  private static final PortableFormula ALLEE =
      formula("IF((N0=0)+(N0=m),N0,IF((N0>m)+(m*D+K-m<0),m+(K-m)/D,0))")
          .let("D", "(1+(K-N0)/(N0-m)*EXP(-r*(1-m/K)*t))")
          .where("m<K");

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "growth",
          HELP,
          List.of(
              Declaration.of(HELP, "GEOMETRIC", T, N0, LAMBDA)
                  .example(52, 10, 1.1)
                  .portable(formula("IF(t=0,N0,N0*lambda^t)"))
                  .number(c -> Geometric.of(c.number(N0), c.number(LAMBDA)).at(c.number(T))),
              Declaration.of(HELP, "EXPONENTIAL", T, N0, R, REMOVAL)
                  .example(10, 100, 0.1, 5)
                  .portable(GrowthFunctions::exponentialFormula)
                  .number(
                      c ->
                          Exponential.of(c.number(N0), c.number(R), c.number(REMOVAL))
                              .at(c.number(T))),
              Declaration.of(HELP, "EXPONENTIALRATE", N, R, REMOVAL)
                  .example(10, 0.1)
                  .portable(formula("r*N-removal"))
                  .number(c -> Exponential.of(0, c.number(R), c.number(REMOVAL)).rate(c.number(N))),
              Declaration.of(HELP, "EXPONENTIALTIME", N, N0, R)
                  .example(5020, 2510, 0.0184)
                  .portable(
                      formula("IF(N=N0,0,IF((N-N0)*r>0,LN(N/N0)/r,#NUM!))")
                          .textbook("IF(N=N0,0,LN(N/N0)/r)"))
                  .number(c -> Exponential.of(c.number(N0), c.number(R)).timeTo(c.number(N))),
              Declaration.of(HELP, "DOUBLINGTIME", number("lambda"))
                  .example(1.05)
                  .portable(formula("LN(2)/LN(lambda)").where("lambda>1"))
                  .number(c -> Geometric.doublingTime(c.number(LAMBDA))),
              Declaration.of(HELP, "HALVINGTIME", positive("lambda"))
                  .example(0.9)
                  .portable(formula("LN(0.5)/LN(lambda)").where("lambda<1"))
                  .number(c -> Geometric.halvingTime(c.number(LAMBDA))),
              Declaration.of(HELP, "LOGISTIC", T, N0, R, K)
                  .example(40, 100, 0.08, 1000)
                  .portable(LOGISTIC)
                  .number(c -> logistic(c).at(c.number(T))),
              Declaration.of(HELP, "LOGISTICRATE", N, R, K, HARVEST)
                  .example(500, 0.08, 1000)
                  .portable(formula("r*N*(1-N/K)-harvest"))
                  .number(
                      c ->
                          Logistic.of(0, c.number(R), c.number(K))
                              .rate(c.number(N), c.number(HARVEST))),
              Declaration.of(HELP, "LOGISTICTIME", N, N0, R, K)
                  .example(900, 100, 0.08, 1000)
                  .portable(
                      formula("IF(N=N0,0,IF((N-N0)*(K-N0)*r>0,LN(N/N0*(K-N0)/(K-N))/r,#NUM!))")
                          .textbook("IF(N=N0,0,LN(N/N0*(K-N0)/(K-N))/r)"))
                  .number(c -> logistic(c).timeTo(c.number(N))),
              Declaration.of(HELP, "UNUSEDCAPACITY", N, K)
                  .example(175, 1000)
                  .portable(formula("(K-N)/K"))
                  .number(c -> Logistic.unusedCapacity(c.number(N), c.number(K))),
              Declaration.of(
                      HELP, "CARRYINGCAPACITY", BIRTH_RATE, DEATH_RATE, BIRTH_SLOPE, DEATH_SLOPE)
                  .example(0.9, 0.3, 0.002, 0.001)
                  .portable(formula("(b-d)/(a+c)").where("b>d").where("a+c>0"))
                  .number(
                      c ->
                          Logistic.carryingCapacity(
                              c.number(BIRTH_RATE),
                              c.number(DEATH_RATE),
                              c.number(BIRTH_SLOPE),
                              c.number(DEATH_SLOPE))),
              Declaration.of(HELP, "ALLEE", nonNegative("t"), N0, positive("r"), K, M)
                  .example(40, 300, 0.08, 1000, 200)
                  .portable(ALLEE)
                  .number(
                      c ->
                          Allee.of(c.number(N0), c.number(R), c.number(K), c.number(M))
                              .at(c.number(T))),
              Declaration.of(HELP, "ALLEERATE", N, positive("r"), K, M)
                  .example(600, 0.08, 1000, 200)
                  .portable(formula("IF(N=0,0,r*(1-N/K)*(N-m))").where("m<K"))
                  .number(
                      c -> Allee.of(0, c.number(R), c.number(K), c.number(M)).rate(c.number(N)))));

  private GrowthFunctions() {}

  private static String exponentialFormula(List<Parameter> parameters, PortableCall call) {
    boolean removes = call.arguments().given(parameters.indexOf(REMOVAL));
    return (removes ? WITH_REMOVAL : formula("N0*EXP(r*t)")).write(parameters, call);
  }

  private static Logistic logistic(Call call) {
    return Logistic.of(call.number(N0), call.number(R), call.number(K));
  }
}
