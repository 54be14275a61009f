package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.frame.XModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;

/** Check this workbook, and the slips that it and Explain this cell know. */
class CheckWorkbookIT {
  @Test
  void listsFailingCallsAndAClickGoesToTheCell() {
    try (Document document = Calc.withAddIn().create()) {
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      document.model().getSheets().insertNewByName("Rates", (short) 1);
      document.formula("A1", "1/0");
      document.formula("A2", "MSY(0.5,1000)");
      document.formula("A3", "IF(1,NA(),MSY(0.5,1000))");
      document.formula("A4", "LOGISTICS(1,2,3,4)");
      document.formula("Rates!C7", "DOUBLINGTIME(B7)");
      document.formula("Rates!C8", "DOUBLINGTIME(B8)");
      assertThat(user.check())
          .satisfiesExactly(
              line -> assertThat(line).startsWith("Sheet1.A4 shows #NAME?"),
              line -> assertThat(line).startsWith("Rates.C7:C8 shows #NUM!"));
      assertThat(user.text()).as("the list, to copy").contains("Sheet1.A4", "Rates.C7:C8");
      user.list().selectItemPos((short) 1, true);
      assertThat(
              Uno.property(
                  as(XModel.class, document.model()).getCurrentSelection(), "AbsoluteName"))
          .isEqualTo("$Rates.$C$7:$C$8");
      assertThat(user.text()).containsSubsequence("C7 shows #NUM!", "DOUBLINGTIME: ", "It holds");
    }
  }

  @Test
  void explainsADecimalPointAndATranslatedName() {
    try (Document document = WizardIT.calcIn(Language.PT).create()) {
      document.type("A1", "=MSY(0.5;1000)");
      document.type("A2", "=EXPONENCIAL(1;2;0,3)");
      document.type("A3", "=SOMA(TABELA.DE.VIDA(D1:F4))");
      document.type("B4", "0.25");
      document.type("A4", "=MSY(B4;1000)");
      document.type("A5", "=XYZZY(\"0.5\")");
      Map.of(
              "A1",
              "Escreva 0,5 no lugar de 0.5",
              "A2",
              "Escreva EXPONENTIAL",
              "A3",
              "Escreva LIFETABLE",
              "A4",
              "Digite 0,25",
              "A5",
              "nenhuma função do PopSheet")
          .forEach(
              (cell, advice) ->
                  assertThat(ExplainIT.explain(document, Language.PT, cell))
                      .containsSubsequence(advice, "Ela contém"));
    }
  }

  /** Their formulas are many, and every one is meant as it is. */
  @Test
  void findsNothingInTheBuiltInWorksheets(@TempDir Path folder) throws IOException {
    for (String name : Worksheets.names()) {
      Path file = Files.write(folder.resolve(name + ".xlsx"), Worksheets.bytes(name, Language.EN));
      try (Document document = Calc.withAddIn().open(file)) {
        document.recalculate();
        assertThat(new CommandDriver(Calc.withAddIn(), document).check()).as(name).isEmpty();
      }
    }
  }
}
