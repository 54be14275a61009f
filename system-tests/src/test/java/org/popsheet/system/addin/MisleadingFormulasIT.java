package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.system.addin.CommandDriver.await;

import com.sun.star.awt.XTextComponent;
import com.sun.star.frame.XStorable;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;

/**
 * Formulas that lose part of a range on its way through a call: the bar, the advice, the repair.
 */
class MisleadingFormulasIT {
  private static final String BAR = "popsheet-misleading";
  private static final String REPAIR = "service:org.popsheet.Warnings?repair";
  private static final String SUM = "SUMPRODUCT(LOGISTIC(A2:A15-2000,10,0.6,500))";
  private static final String NAMED = "LOGISTIC(times,10,rate,500)";
  private static final int YEARS = 14;

  private final Calc calc = Calc.withAddIn();
  @AutoClose private final Document document = calc.createInWindow();
  private final CommandDriver user = new CommandDriver(calc, document);

  MisleadingFormulasIT() {
    document.set(
        "A2",
        IntStream.range(0, YEARS)
            .mapToObj(t -> new double[] {2000 + t, t})
            .toArray(double[][]::new));
    user.define("times", "$Sheet1.$B$2:$B$15");
    user.define("rate", "0.6");
    user.define("elapsed", "$Sheet1.$A$2:$A$15-2000");
  }

  private static double logistic(double t) {
    return 500 / (1 + 49 * Math.exp(-0.6 * t));
  }

  private static double total() {
    return IntStream.range(0, YEARS).mapToDouble(MisleadingFormulasIT::logistic).sum();
  }

  private void fillDown(String column, int lastRow, String formula) {
    IntStream.rangeClosed(2, lastRow).forEach(row -> document.formula(column + row, formula));
  }

  private void repair() {
    await("the bar", () -> user.hasBar(BAR));
    user.dispatch(REPAIR);
    await("the bar's going", () -> !user.hasBar(BAR));
  }

  @Test
  void aSumOverAComputedRangeBecomesAnArrayFormula() {
    document.formula("D3", SUM);
    assertThat(document.number("D3"))
        .as("what Calc makes of it")
        .isCloseTo(logistic(1), within(1e-9));
    assertThat(ExplainIT.explain(document, Language.EN, "D3"))
        .containsSubsequence("D3 shows", "is wrong", "Ctrl+Shift+Enter", "It holds");
    repair();
    assertThat(document.number("D3")).isCloseTo(total(), within(1e-9));
  }

  @Test
  void aHiddenDocumentDoesNotEndTheWatch() {
    document.formula("D1", "MSY(0.5,1000)");
    try (Document second = calc.createInWindow()) {
      calc.create().close();
      second.formula("D3", SUM);
      await("the bar", () -> new CommandDriver(calc, second).hasBar(BAR));
    }
  }

  @Test
  void aNamedColumnFilledDownGetsEachRowsOwnCellInOneUndo() {
    fillDown("C", 15, NAMED);
    assertThat(user.check())
        .singleElement()
        .asString()
        .startsWith("Sheet1.C2:C15 shows the result for the first");
    user.press("Close");
    assertThat(ExplainIT.explain(document, Language.EN, "C9")).contains("Write B9 in place");
    repair();
    for (int t = 0; t < YEARS; t++) {
      assertThat(document.number("C" + (t + 2))).isCloseTo(logistic(t), within(1e-9));
    }
    assertThat(document.formulaShown("C9")).contains("B9", "rate");
    user.undo();
    assertThat(document.formulaShown("C2") + document.formulaShown("C15"))
        .containsSubsequence("times", "times");
    await("the bar's return", () -> user.hasBar(BAR));
  }

  @Test
  void theirWholeKindIsRepaired() {
    document.formula("D5", "SUM(LOGISTIC(times,10,0.6,500)-times)");
    document.formula("D6", "MAX(LOGISTIC(elapsed,10,0.6,500))");
    document.formula("D7", "SUMPRODUCT( LOGISTIC (ABS(times),\n10,0.6,500))");
    document.formula("D8", "SUM(LN(LOGISTIC(times,10,0.6,500)))");
    document.formula("D9", "times/" + SUM);
    document.formula("D10", "IFERROR(ROUND(LOGISTIC(times,10,0.6,500),9),0)");
    document.formula("D11", "COUNTTREND(A2:A15,EXP(times/4),\"mu\")");
    user.define("curve", "ORG.POPSHEET.FUNCTIONS.LOGISTIC(times;10;0.6;500)");
    document.formula("F20", "curve");
    document.set("H20", new double[][] {{1, 2, 3}});
    document.formula("J21", "LOGISTIC(H20:J20,10,0.6,500)");
    document.set("H30", new double[][] {{0, 4}, {1, 0}});
    document.formula("H33", "STABLESTAGE(H30:I31)");
    repair();
    double logs = IntStream.range(0, YEARS).mapToDouble(t -> Math.log(logistic(t))).sum();
    Map.of(
            "D5",
            total() - 91,
            "D6",
            logistic(13),
            "D7",
            total(),
            "D8",
            logs,
            "D9",
            7 / total(),
            "D10",
            logistic(8),
            "D11",
            0.25,
            "F33",
            logistic(13),
            "J21",
            logistic(3),
            "H34",
            1 / 3.0)
        .forEach(
            (cell, right) ->
                assertThat(document.number(cell)).as(cell).isCloseTo(right, within(1e-8)));
  }

  @Test
  void rightFormulasRaiseNoWarning() {
    List<String> right =
        List.of(
            "LOGISTIC(B2:B15,10,0.6,500)",
            "SUMPRODUCT(LOGISTIC(times,10,0.6,500))",
            "SUMPRODUCT((LOGISTIC(times,10,0.6,500)-A2:A15)^2)",
            "SUMPRODUCT(LN(LOGISTIC(times,10,0.6,500)))",
            "SUM(2*LOGISTIC(times,10,0.6,500))",
            "LOGISTIC(times+1,10,0.6,500)",
            "LOGISTIC(times-MIN(times),10,0.6,500)",
            "MAX(0,LOGISTIC(elapsed,10,0.6,500))",
            "LOGISTIC(SUMPRODUCT(times*2)/91,10,0.6,500)",
            "LOGISTIC(INDEX(times,3),10,0.6,500)",
            "INDEX(COUNTTREND(A3:A15,B3:B15),1,2)",
            "COUNTTREND(A3:A15,B3:B15,\"mu\")",
            "SUMPRODUCT(LOGISTIC({1,2}+1,10,0.6,500))",
            "LOGISTIC(B3:B3,10,0.6,500)");
    IntStream.range(0, right.size()).forEach(i -> document.formula("D" + (i + 2), right.get(i)));
    document.arrayFormula("E3", SUM);
    assertThat(user.check()).isEmpty();
  }

  @Test
  void aRepairOverwritesNothingAndRespectsProtection() {
    document.formula("D20", NAMED);
    document.set("D22", "mine");
    fillDown("C", 16, NAMED);
    user.dispatch(REPAIR);
    await("the report", () -> !new Menus(calc).controls(XTextComponent.class).isEmpty());
    assertThat(user.text()).contains("C16 lies beyond", "D20 needs the cells D20:D33");
    assertThat(document.shown("D22") + document.shown("C17")).isEqualTo("mine");

    document.formula("E3", SUM);
    as(XProtectable.class, document.sheet("Sheet1")).protect("");
    user.dispatch(REPAIR);
    await(
        "the second report",
        () ->
            new Menus(calc)
                .controls(XTextComponent.class).stream()
                    .anyMatch(text -> text.getText().contains("protected")));
    assertThat(document.formulaShown("E3")).startsWith("=");
  }

  @Test
  void aFileWarnsAsItOpensAndOtherFilesDoNotStartJava(@TempDir Path folder) {
    document.formula("C2", "SUM(times)*2");
    List<Path> plain =
        Stream.of("a.ods", "a.xlsx").map(name -> document.save(folder.resolve(name))).toList();
    fillDown("C", 15, NAMED);
    List<Path> ours =
        Stream.of("b.ods", "b.xlsx").map(name -> document.save(folder.resolve(name))).toList();
    try (Calc fresh = Calc.start(CalcSetup.addIn())) {
      plain.forEach(file -> fresh.openInWindow(file).close());
      assertThat(fresh.runsJava()).isFalse();
      for (Path file : ours) {
        try (Document opened = fresh.openInWindow(file)) {
          await("the bar in " + file, () -> new CommandDriver(fresh, opened).hasBar(BAR));
          assertThat(as(XModifiable.class, opened.model()).isModified()).isFalse();
        }
      }
      assertThat(fresh.runsJava()).isTrue();
    }
  }

  @Test
  void savingAsXlsSaysThatTheCallsAreLost(@TempDir Path folder) {
    document.formula("D1", "MSY(0.5,1000)");
    saveAs(folder.resolve("old.xls"), "MS Excel 97");
    await("the bar", () -> user.hasBar("popsheet-xls"));
    saveAs(folder.resolve("new.ods"), "calc8");
    await("the bar's going", () -> !user.hasBar("popsheet-xls"));
    try (Document old = calc.open(folder.resolve("old.xls"))) {
      old.recalculate();
      assertThat(old.get("D1")).isInstanceOf(Value.Failure.class);
    }
  }

  private void saveAs(Path file, String filter) {
    Uno.run(
        () ->
            as(XStorable.class, document.model())
                .storeAsURL(file.toUri().toString(), Uno.options(Map.of("FilterName", filter))));
  }
}
