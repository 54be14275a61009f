package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.awt.XTextComponent;
import com.sun.star.document.XUndoManagerSupplier;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Insert a result table. */
class InsertTableIT {
  private static Object[][] logisticCounts() {
    Object[][] rows = new Object[11][];
    Arrays.setAll(rows, i -> new Object[] {2000 + i, 500 / (1 + 49 * Math.exp(-0.6 * (i - 1)))});
    rows[0] = new Object[] {"Year", "Count"};
    return rows;
  }

  private static void insert(CommandDriver user, String selection, String button) {
    user.select(selection);
    user.command("insert");
    user.press(button);
    assertThat(user.hasDialog()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aFitOfCalendarYearsIsLabelledAndLiveAndOneUndoRemovesIt(Language language) {
    boolean english = language == Language.EN;
    Calc calc = WizardIT.calcIn(language);
    try (Document document = calc.create()) {
      CommandDriver user = new CommandDriver(calc, document);
      document.set("A1", logisticCounts());
      Value.Grid before = document.used(document.sheets().get(0));
      insert(user, "B4", english ? "Insert" : "Inserir");
      assertThat(document.shown("D5"))
          .isEqualTo(english ? "Carrying capacity, K" : "Capacidade de suporte, K");
      assertThat(
              Stream.of("E2", "E3", "E4", "E5", "E9")
                  .map(document::shown)
                  .map(text -> english ? text.replace('.', ',') : text))
          .containsExactly("2001", "10,0000", "0,6000", "500,0000", "10");
      assertThat(user.check()).isEmpty();
      user.undo();
      assertThat(document.used(document.sheets().get(0))).isEqualTo(before);

      Uno.run(as(XUndoManagerSupplier.class, document.model()).getUndoManager()::redo);
      document.set("A2", IntStream.range(0, 10).mapToDouble(i -> 1990 + 2 * i).toArray());
      assertThat(document.number("E4")).isCloseTo(0.3, within(1e-6));
      assertThat(document.shown("D10")).isEmpty();
      document.set("A12", new double[][] {{2010, 450}});
      assertThat(document.shown("D10")).contains(english ? "insert it again" : "insira-a de novo");
    }
  }

  @Test
  void aDeclineKeepsItsSignAndWholeRowsAreCutToTheData() {
    try (Document document = Calc.withAddIn().create()) {
      document.set("A1", new double[][] {{1, 2, 3, 4}, {800, 400, 200, 100}});
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      user.select("1:2");
      user.command("insert");
      user.list().selectItem("Exponential fit", true);
      user.press("Insert");
      assertThat(document.shown("G4")).isEqualTo("-0.6931");
    }
  }

  @Test
  void whatTooFewCountsCannotGiveIsCalledUndefined() {
    try (Document document = Calc.withAddIn().create()) {
      document.set("A1", new double[][] {{0, 10}, {1, 21}, {2, 39}});
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      user.select("A1");
      user.command("insert");
      user.list().selectItem("Exponential fit", true);
      user.press("Insert");
      assertThat(document.shown("D7") + " " + document.shown("E7")).isEqualTo("AICc undefined");
      assertThat(ExplainIT.explain(document, Language.EN, "E7")).contains("gives an error");
    }
  }

  @Test
  void aLifeTableHasARowForEachAgeAndSaysWhenItNeedsMore() {
    try (Document document = Calc.withAddIn().create()) {
      document.set("A1", new double[][] {{0, 500, 0}, {1, 400, 2}, {2, 200, 3}});
      insert(new CommandDriver(Calc.withAddIn(), document), "A1:C4", "Insert");
      assertThat(document.shown("E1")).isEqualTo("Life table");
      assertThat(document.number("F2")).isCloseTo(0.8 * 2 + 0.4 * 3, within(1e-12));
      assertThat(document.get("E6:F11"))
          .hasToString("{\"\",\"\";\"x\",\"l(x)\";0,1;1,0.8;2,0.4;\"\",\"\"}");
      document.set("A4", new double[][] {{3, 50, 1}});
      assertThat(document.shown("E6")).contains("more rows");
    }
  }

  @Test
  void aMatrixKeepsItsStagesNames() {
    try (Document document = Calc.withAddIn().create()) {
      document.set(
          "A1", new Object[][] {{null, "young", "adult"}, {"young", 1, 4}, {"adult", 0.5, 0}});
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      insert(user, "A1:C3", "Insert");
      // λ² − λ − 2 = 0, so λ = 2, w = (0.8, 0.2) and v = (1, 2).
      Map.of("F2", 2.0, "F3", 2.0, "F6", 0.8, "G7", 2.0, "F11", 4 / 3.0, "G14", 1 / 3.0)
          .forEach(
              (cell, right) ->
                  assertThat(document.number(cell)).as(cell).isCloseTo(right, within(1e-9)));
      assertThat(Stream.of("E7", "G9", "E15").map(document::shown)).containsOnly("adult");
      assertThat(user.check()).isEmpty();
    }
  }

  @Test
  void saysWhyATableCannotBeInserted() {
    try (Document document = Calc.withAddIn().create()) {
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      user.command("insert");
      assertThat(user.text()).startsWith("Select your data");
      document.set("A1", logisticCounts());
      user.command("insert");
      XTextComponent corner = new Menus(user.calc()).controls(XTextComponent.class).get(0);
      corner.setText("B5");
      assertThat(user.text()).contains("B5:D13", "not all those cells are free");
      corner.setText("ZZZ1");
      assertThat(user.text()).startsWith("Type a cell");
      user.list().selectItem("Life table", true);
      corner.setText("F1");
      assertThat(user.text()).doesNotContain("will fill").isNotBlank();
      document.formula("B3", "1/0");
      user.list().selectItem("Logistic fit", true);
      assertThat(user.text()).startsWith("B3 holds an error");
    }
  }
}
