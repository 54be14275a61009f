package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.MatrixEntries.column;
import static org.popsheet.internal.spreadsheet.portable.MatrixEntries.square;

import java.util.Map;
import java.util.function.Function;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/**
 * The portable forms of the functions of a matrix's dominant eigenvalue λ and its vectors w and v.
 *
 * <p>A high power of A + cI is a multiple of wvᵀ. Adding c, which is roughly λ, leaves the vectors
 * as they are and lets a periodic matrix settle too. Nothing is subtracted, so even tiny entries
 * keep their digits, and each is checked relative to its own size: λ stands if Aw = λw, and the
 * vectors if the power is wvᵀ as well, which it is not for a repeated root. Otherwise the result is
 * #N/A. All calls on one matrix share the steps.
 */
public final class EigenForms {
  /** Each step takes this power, at which a matrix with no cycle has become 0. */
  private static final int POWER = MatrixEntries.MAX_STAGES;

  /** The power 20⁶ tells apart two roots that differ by 1 part in 10,000. */
  private static final int POWER_STEPS = 6;

  /** The relative error allowed in any entry of Aw = λw, or of the power against wvᵀ. */
  private static final double TOLERANCE = 1e-11;

  /** Entries that are at least this share of the largest cannot underflow in one power. */
  private static final double MIN_ENTRY_SHARE = 1e-14;

  /** How closely the bounds on a λ that lies on the diagonal must meet. */
  private static final double DIAGONAL_TOLERANCE = 5e-7;

  private static final Map<String, Function<NamedSteps, String>> RESULTS =
      Map.of(
          "MATRIXLAMBDA", EigenForms::lambda,
          "STABLESTAGE", steps -> vector(steps, "{w}"),
          "STAGEVALUE", steps -> vector(steps, "{v}/INDEX({v},1,1)"),
          "SENSITIVITY", steps -> matrix(steps, "{sensitivity}"),
          "ELASTICITY", steps -> matrix(steps, "{sensitivity}*{entries}/{lambda}"));

  private EigenForms() {}

  /** The form for a function of one matrix, by its name. */
  public static PortableForm of(String function) {
    Function<NamedSteps, String> result = RESULTS.get(function);
    if (result == null) {
      return PortableForm.NONE;
    }
    return call ->
        MatrixEntries.of(call)
            .map(
                entries -> {
                  if (!function.equals("MATRIXLAMBDA")) {
                    call.needsArrayFormula();
                  }
                  return result.apply(analysis(call, entries));
                });
  }

  private static NamedSteps analysis(PortableCall call, MatrixEntries entries) {
    call.mayDecline();
    NamedSteps steps = new NamedSteps(call);
    entries.write(call, steps);
    steps.define(
        "identity",
        "(ROW({entries})-MIN(ROW({entries}))=COLUMN({entries})-MIN(COLUMN({entries})))");
    steps.cell("scale", "MAX({entries})");
    steps.cell(
        "shift", "{scale}*SUM(" + raised("{entries}/{scale}", POWER) + ")^(1/" + POWER + ")");
    square(steps, "power", "{entries}+{shift}*{identity}");
    for (int i = 0; i < POWER_STEPS; i++) {
      steps.cell("size", "SUM({power})");
      square(steps, "power", raised("{power}/{size}", POWER));
    }
    steps.cell("size", "SUM({power})");
    column(steps, "ones", "0*ROW(" + NamedSteps.corner("{entries}", "{stages}", 1) + ")+1");
    column(steps, "w", "MMULT({power}/{size},{ones})");
    column(steps, "v", "MMULT(TRANSPOSE({power}/{size}),{ones})");
    column(steps, "next", "MMULT({entries},{w})");
    steps.cell("lambda", "SUM({next})");
    steps.check("settled", "{readable}", agree("{next}", "{lambda}*{w}"));
    steps.check(
        "unique",
        "{settled}",
        agree("MMULT(TRANSPOSE({entries}),{v})", "{lambda}*{v}"),
        agree("{power}/{size}", "{w}*TRANSPOSE({v})"));
    steps.define("sensitivity", "{v}*TRANSPOSE({w})/SUM({v}*{w})");
    return steps;
  }

  private static String raised(String matrix, int power) {
    return power == 1
        ? matrix
        : "MMULT(" + raised(matrix, power / 2) + "," + raised(matrix, power - power / 2) + ")";
  }

  private static String agree(String these, String those) {
    return "SUM(1*(ABS(%1$s-%2$s)>%3$s*%2$s))=0".formatted(these, those, TOLERANCE);
  }

  /**
   * Two cases have a λ but never settle. With no cycle it is 0. Where one stage feeds another that
   * survives equally well, it may lie on the diagonal, which is a lower bound as Aw/w is an upper.
   */
  private static String lambda(NamedSteps steps) {
    steps.check(
        "acyclic",
        "{readable}",
        "IF({scale}=0,TRUE,{shift}=0)",
        "SUM(({entries}>0)*({entries}<{scale}*" + MIN_ENTRY_SHARE + "))=0");
    steps.cell("diagonal", "MAX({entries}*{identity})");
    steps.check(
        "onDiagonal",
        "{readable}",
        "SUM(1*({next}>{diagonal}*{w}*(1+" + DIAGONAL_TOLERANCE + ")))=0");
    return steps.cell(
        "result", "IF({settled},{lambda},IF({acyclic},0,IF({onDiagonal},{diagonal},NA())))");
  }

  private static String vector(NamedSteps steps, String formula) {
    column(steps, "result", formula);
    return ifUnique(steps);
  }

  private static String matrix(NamedSteps steps, String formula) {
    square(steps, "result", formula);
    return ifUnique(steps);
  }

  private static String ifUnique(NamedSteps steps) {
    steps.check("given", "{unique}", "ISNUMBER(SUM({result}))");
    return steps.text("IF({given},{result},NA())");
  }
}
