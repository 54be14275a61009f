package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.system.addin.CommandDriver.await;

import com.sun.star.awt.XListBox;
import com.sun.star.frame.XModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.calc.internal.Uno;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.jobs.InspectJob;
import org.popsheet.workbook.jobs.InspectReport;
import org.popsheet.workbook.jobs.InspectRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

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
      assertThat(selection(document)).isEqualTo("$Rates.$C$7:$C$8");
      assertThat(user.text()).containsSubsequence("C7 shows #NUM!", "DOUBLINGTIME: ", "It holds");
    }
  }

  /** The lines of the list, once the template's description has ended it. */
  private static List<String> checkTemplate(CommandDriver user) {
    user.command("check");
    XListBox list = user.list();
    await("the description", () -> String.join("", list.getItems()).contains("is a template"));
    user.settle();
    return List.of(list.getItems());
  }

  private static Object selection(Document document) {
    return Uno.property(as(XModel.class, document.model()).getCurrentSelection(), "AbsoluteName");
  }

  @Test
  void saysOfAnUnsavedTemplateWhatInspectSays(@TempDir Path folder) {
    try (Document document = Calc.withAddIn().create()) {
      CommandDriver user = new CommandDriver(Calc.withAddIn(), document);
      document.set("B2", new double[][] {{0.5}, {1000}});
      document.formula("B4", "MSY(B2,B3)");
      document.formula("D6", "RAND()");
      user.define("in_r", "$Sheet1.$B$2");
      user.define("in_K", "$Sheet1.$B$3");
      user.define("out_yield", "$Sheet1.$B$4");
      user.define("draw_rate", "$Sheet1.$D$6");
      List<String> lines = checkTemplate(user);

      TemplateSource saved =
          TemplateSource.file(document.save(folder.resolve("a.xlsx")), Language.EN);
      InspectReport report =
          new InspectJob(InspectRequest.builder(saved).build()).run(JobMonitor.NONE);
      assertThat(lines.subList(0, lines.size() - 1))
          .isEqualTo(report.faults().stream().map(fault -> fault.in(Language.EN)).toList())
          .first()
          .asString()
          .contains("draw_rate has no in_rate");
      assertThat(user.text())
          .contains("out_yield at Sheet1!B4 = 125")
          .containsSubsequence(
              report.description().stream().map(line -> line.in(Language.EN)).toList());
      user.list().selectItemPos((short) 0, true);
      assertThat(selection(document)).isEqualTo("$Sheet1.$D$6");
    }
  }

  @Test
  void explainsADecimalPointAndATranslatedName() {
    try (Document document = WizardIT.calcIn(Language.PT).create()) {
      document.type("A1", "=MSY(0.5;1000)");
      document.type("A2", "=EXPONENCIAL(1;2;0,3)");
      document.type("A3", "=SOMA(TABELA.DE.VIDA(D1:F4))");
      document.type("B4", "0.25");
      document.type("A4", "=MSY(B4*2;1000)");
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
        assertThat(checkTemplate(new CommandDriver(Calc.withAddIn(), document)))
            .as(name)
            .hasSize(1);
      }
    }
  }
}
