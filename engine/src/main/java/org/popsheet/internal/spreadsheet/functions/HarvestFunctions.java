package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;

import java.util.List;
import org.popsheet.harvest.QuotaHarvest;
import org.popsheet.harvest.Schaefer;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for harvesting, such as MSY. */
final class HarvestFunctions {
  private static final Texts HELP = Texts.of(HarvestFunctions.class, "harvest");
  private static final Parameter T = nonNegative("t");
  private static final Parameter N0 = nonNegative("N0");
  private static final Parameter R = positive("r");
  private static final Parameter K = positive("K");
  private static final Parameter Q = positive("q");
  private static final Parameter E = nonNegative("E");
  private static final Parameter H = nonNegative("h");

  /** Near qE = r a series stands in for (1 − e^(−at))/a. EXP overflows a little past 700. */
  private static final PortableFormula SCHAEFER =
      formula("IF((N0=0)+(a*t<-700),0,N0/(EXP(-a*t)+N0*r/K*span))")
          .let("span", "IF(ABS(a*t)<1E-5,t*(1-a*t/2),(1-EXP(-a*t))/a)")
          .let("a", "(r-q*E)");

  /** The solution is a ratio, whose numerator first reaches 0 at the collapse. */
  private static final PortableFormula QUOTA =
      frequencies(
          formula("IF((N0=0)+(r*N0*(1-N0/K)=h),N0,IF(h>r*K/4,above,upTo))")
              .let("above", "IF((u*t<PI())*(P>0),P/(COS(u*t)+r*(N0/K-0.5)*SIN(u*t)/u),0)")
              .let("P", "(N0*COS(u*t)+(r*N0/2-h)*SIN(u*t)/u)")
              .let("upTo", "IF(N0>(h-r*N0/2)*T,(N0-(h-r*N0/2)*T)/(1+r*(N0/K-0.5)*T),0)")
              .let("T", "IF(h=r*K/4,t,IF(w*t>20,1,TANH(w*t))/w)"));

  private static final PortableFormula COLLAPSE =
      frequencies(
          formula("IF(N0=0,0,IF(h>r*K/4,ATAN2(h-r*N0/2,u*N0)/u,upTo))")
              .let("upTo", "IF((N0<K/2)*(r*N0*(1-N0/K)<h),IF(h=r*K/4,T,ATANH(w*T)/w),#NUM!)")
              .let("T", "N0/(h-r*N0/2)"));

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "harvest",
          HELP,
          List.of(
              Declaration.of(HELP, "MSY", R, K, Q.or(1))
                  .example(0.5, 1000)
                  .portable(formula("r*K/4/q"))
                  .number(c -> fishery(c).maximumEffortYield()),
              Declaration.of(HELP, "EMSY", R, Q.or(1))
                  .example(0.5, 0.01)
                  .portable(formula("r/2/q"))
                  .number(c -> Schaefer.of(c.number(R), 1, c.number(Q)).effortAtMaximum()),
              Declaration.of(HELP, "SCHAEFER", T, N0, R, K, Q, E)
                  .example(8, 900, 0.5, 1000, 0.01, 25)
                  .portable(SCHAEFER)
                  .number(c -> fishery(c).at(c.number(T), c.number(N0), c.number(E))),
              atEquilibrium("SCHAEFERSTOCK", "").number(c -> fishery(c).equilibrium(c.number(E))),
              atEquilibrium("SUSTAINABLECATCH", "q*E*")
                  .number(c -> fishery(c).sustainableCatch(c.number(E))),
              atEquilibrium("EFFORTYIELD", "E*").number(c -> fishery(c).effortYield(c.number(E))),
              Declaration.of(HELP, "QUOTAHARVEST", T, N0, R, K, H)
                  .example(10, 900, 0.5, 1000, 80)
                  .portable(QUOTA)
                  .number(c -> quota(c).at(c.number(T), c.number(N0))),
              Declaration.of(HELP, "QUOTASTOCK", H, R, K)
                  .example(80, 0.5, 1000)
                  .portable(formula("IF(h=r*K/4,K/2,K/2*(1+SQRT(1-4*h/(r*K))))"))
                  .number(c -> quota(c).equilibrium()),
              Declaration.of(HELP, "QUOTATHRESHOLD", H, R, K)
                  .example(80, 0.5, 1000)
                  .portable(formula("IF(h=r*K/4,K/2,2*h/r/(1+SQRT(1-4*h/(r*K))))"))
                  .number(c -> quota(c).threshold()),
              Declaration.of(HELP, "QUOTACOLLAPSE", N0, R, K, H)
                  .example(900, 0.5, 1000, 150)
                  .portable(COLLAPSE)
                  .number(c -> quota(c).collapseTime(c.number(N0)))));

  private HarvestFunctions() {}

  /** Names the rates u and w at which the stock moves when h is above and below rK/4. */
  private static PortableFormula frequencies(PortableFormula formula) {
    return formula.let("u", "SQRT(r*(h/K-r/4))").let("w", "SQRT(r*(r/4-h/K))");
  }

  private static Declaration.Builder atEquilibrium(String name, String factor) {
    return Declaration.of(HELP, name, E, R, K, Q)
        .example(25, 0.5, 1000, 0.01)
        .portable(formula("IF(q*E<r," + factor + "K*(1-q*E/r),0)"));
  }

  private static Schaefer fishery(Call call) {
    return Schaefer.of(call.number(R), call.number(K), call.number(Q));
  }

  private static QuotaHarvest quota(Call call) {
    return QuotaHarvest.of(call.number(R), call.number(K), call.number(H));
  }
}
