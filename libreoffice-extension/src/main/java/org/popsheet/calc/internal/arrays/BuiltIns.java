package org.popsheet.calc.internal.arrays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.Opcodes;

/**
 * What Calc's own functions do with a range or an array outside an array formula. Its API does not
 * say, so the usual ones are listed. Nothing is assumed of the rest, which raise no warning.
 */
final class BuiltIns {
  /** What a function does with one argument. */
  enum Use {
    /** Takes one value: of a range the formula's own row, of an array the first. */
    ONE,
    /** Takes one value, and asks only what kind of value it is. */
    TEST,
    /** Gives the argument as its own result. */
    PASS,
    /** Takes all of it. */
    ALL,
    /** MAX(x) is meant for all of x, but MAX(0;x) may as well be meant for one row. */
    ALL_IF_ALONE,
    /** Takes all of it, and has it computed as in an array formula. */
    FORCE,
    /** As {@code FORCE}, and gives an array. */
    MATRIX,
    UNKNOWN
  }

  /** The use of each argument, the last standing for any after it. */
  record Rule(List<Use> uses) {
    Use of(int argument, int count) {
      Use use = uses.get(Math.min(argument, uses.size() - 1));
      return use == Use.ALL_IF_ALONE && count > 1 ? Use.UNKNOWN : use;
    }
  }

  private final Map<Integer, Rule> rules = new HashMap<>();
  private final Opcodes opcodes;

  BuiltIns(Opcodes opcodes) {
    this.opcodes = opcodes;
    add(
        """
        ABS ACOS ASIN ATAN ATAN2 BINOMDIST CEILING CHIDIST COMBIN CONCATENATE COS COSH DATE DAY \
        DAYS EVEN EXP EXPONDIST FACT FIXED FLOOR GAMMALN INT LEFT LEN LN LOG LOG10 LOGINV \
        LOGNORMDIST MID MOD MONTH N NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV \
        NORMSDIST NORMSINV NOT ODD POISSON POWER RADIANS RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SIN \
        SINH SQRT STANDARDIZE SUBSTITUTE TAN TANH TDIST TEXT TINV TRIM TRUNC VALUE YEAR""",
        Use.ONE);
    add("ISBLANK ISERR ISERROR ISNA ISNUMBER ISTEXT", Use.TEST);
    add("IF CHOOSE", Use.ONE, Use.PASS);
    add("IFERROR IFNA", Use.PASS);
    add(
        """
        AVEDEV AVERAGE COUNT COUNTA DEVSQ GEOMEAN HARMEAN MEDIAN PRODUCT STDEV STDEV.P STDEV.S \
        STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP""",
        Use.ALL);
    add("MAX MIN", Use.ALL_IF_ALONE);
    add("INDEX LARGE PERCENTILE QUARTILE SMALL", Use.ALL, Use.ONE);
    add("MATCH HLOOKUP VLOOKUP", Use.ONE, Use.FORCE, Use.ONE);
    add("FORECAST LOOKUP", Use.ONE, Use.FORCE);
    add(
        "CORREL COVAR INTERCEPT MDETERM PEARSON RSQ SLOPE STEYX SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2",
        Use.FORCE);
    add("LINEST LOGEST MINVERSE MMULT TRANSPOSE", Use.MATRIX);
  }

  private void add(String names, Use... uses) {
    opcodes.of(names.split(" ", -1)).forEach(opcode -> rules.put(opcode, new Rule(List.of(uses))));
  }

  Rule rule(int opcode) {
    return rules.getOrDefault(opcode, new Rule(List.of(Use.UNKNOWN)));
  }
}
