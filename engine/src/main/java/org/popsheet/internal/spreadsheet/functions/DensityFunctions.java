package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.density.Baranyi;
import org.popsheet.density.BevertonHolt;
import org.popsheet.density.DiscreteLogistic;
import org.popsheet.density.Gompertz;
import org.popsheet.density.LaggedLogistic;
import org.popsheet.density.Ricker;
import org.popsheet.density.ThetaLogistic;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for density dependence beyond the logistic, such as RICKER. */
final class DensityFunctions {
  private static final Texts HELP = Texts.of(DensityFunctions.class, "density");
  private static final Parameter T = nonNegative("t");
  private static final Parameter N0 = nonNegative("N0");
  private static final Parameter R = number("r");
  private static final Parameter K = positive("K");
  private static final Parameter THETA = positive("theta");
  private static final Parameter LAMBDA = number("lambda");
  private static final Parameter LAG = nonNegative("lag");
  private static final Parameter TAU = nonNegative("tau");

  /** Scaled by the smaller of K and the free growth N0·e^(rt), since a large θ would overflow. */
  private static final PortableFormula THETA_LOGISTIC =
      formula("IF((N0=0)+(N0=K),N0,IF(room>0,early,late))")
          .let("early", "N0*EXP(r*t-LN(1+EXP(-theta*room)-EXP(theta*LN(N0/K)))/theta)")
          .let("late", "K*EXP(-LN(1-EXP(-r*theta*t)+EXP(theta*room))/theta)")
          .let("room", "(LN(K/N0)-r*t)");

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "density",
          HELP,
          List.of(
              Declaration.of(HELP, "GOMPERTZ", number("t"), N0, R, K)
                  .example(5, 10, 0.4, 500)
                  .portable(formula("IF(N0=0,0,K*EXP(LN(N0/K)*EXP(-r*t)))"))
                  .number(c -> Gompertz.of(c.number(N0), c.number(R), c.number(K)).at(c.number(T))),
              Declaration.of(HELP, "THETALOGISTIC", number("t"), N0, R, K, THETA)
                  .example(5, 10, 0.8, 500, 3)
                  .portable(THETA_LOGISTIC)
                  .number(
                      c ->
                          ThetaLogistic.of(c.number(N0), c.number(R), c.number(K), c.number(THETA))
                              .at(c.number(T))),
              Declaration.of(HELP, "BARANYI", T, N0, positive("r"), K, LAG)
                  .example(6, 10, 1.2, 1000, 2)
                  .portable(
                      formula("IF(N0=0,0,K/(1+(K-N0)/N0*left))")
                          .let(
                              "left",
                              "IF(t>lag,EXP(r*(lag-t))/(1+EXP(r*(lag-t))-EXP(-r*t)),1/(1+EXP(r*(t-lag))-EXP(-r*lag)))"))
                  .number(
                      c ->
                          Baranyi.of(c.number(N0), c.number(R), c.number(K), c.number(LAG))
                              .at(c.number(T))),
              Declaration.of(HELP, "DISCRETELOGISTIC", T, N0, R, K)
                  .example(20, 10, 1.9, 500)
                  .number(
                      c ->
                          TrajectoryCache.at(
                              c,
                              T,
                              List.of(N0, R, K),
                              DiscreteLogistic.of(c.number(N0), c.number(R), c.number(K))
                                  ::trajectory)),
              Declaration.of(HELP, "RICKER", T, N0, R, K)
                  .example(5, 10, 0.8, 500)
                  .number(
                      c ->
                          TrajectoryCache.at(
                              c,
                              T,
                              List.of(N0, R, K),
                              Ricker.of(c.number(N0), c.number(R), c.number(K))::trajectory)),
              Declaration.of(HELP, "BEVERTONHOLT", T, N0, LAMBDA, K)
                  .example(6, 10, 2.2, 500)
                  .portable(
                      formula("IF(N0=0,0,K/(1+(K-N0)/N0*EXP(-t*LN(lambda))))")
                          .where("lambda>=1")
                          .where("t=INT(t+0.5)")
                          .where("t<=" + Trajectory.MAX_STEPS))
                  .number(
                      c ->
                          BevertonHolt.of(c.number(N0), c.number(LAMBDA), c.number(K))
                              .at(c.number(T))),
              Declaration.of(HELP, "LAGGEDLOGISTIC", T, N0, R, K, TAU)
                  .example(15, 10, 1, 500, 1)
                  .number(
                      c ->
                          TrajectoryCache.at(
                              c,
                              T,
                              List.of(N0, R, K, TAU),
                              LaggedLogistic.of(
                                      c.number(N0), c.number(R), c.number(K), c.number(TAU))
                                  ::trajectory))));

  private DensityFunctions() {}
}
