package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.system.addin.CommandDriver.await;
import static org.popsheet.system.addin.SameFiles.assertSame;
import static org.popsheet.system.addin.SameFiles.commandLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** Save a copy for anyone. */
class PortableMenuIT {
  @TempDir Path folder;

  private static Document model(Calc calc) {
    Document document = calc.create();
    document.set("A1", new double[][] {{0.5}, {1000}});
    document.formula("A3", "MSY(A1,A2)");
    return document;
  }

  /** The form closes as the job ends, and a window must not be read while it closes. */
  private static String save(FormDriver form, String button, Path copy, String words) {
    form.user().press(button);
    await("the copy", () -> copy.toFile().length() > 1000);
    form.user().awaitWindow(title -> title.endsWith(")"));
    return form.awaitText(words);
  }

  @Test
  void anUnsavedDocumentStaysLiveWithoutTheAddIn() {
    Calc calc = WizardIT.calcIn(Language.PT);
    Path copy = folder.resolve("cópia.xlsx");
    try (Document document = model(calc)) {
      FormDriver form = FormDriver.open(new CommandDriver(calc, document), "portable");
      form.type("Salvar a cópia", folder.resolve("cópia"));
      save(form, "Salvar", copy, "Todas as fórmulas continuam vivas");
      assertThat(document.formulaShown("A3")).contains("MSY");
    }
    try (Document opened = Calc.withoutAddIn().open(copy)) {
      opened.set("A2", 2000);
      assertThat(opened.number("A3")).isEqualTo(0.5 * 2000 / 4);
    }
  }

  @Test
  void anXlsxGivesTheCommandLinesFileAndReplacesOnlyOnRequest() throws IOException {
    Path original = folder.resolve("model.xlsx");
    try (Document document = model(Calc.withAddIn())) {
      document.save(original);
    }
    Path copy = Files.writeString(folder.resolve("model-portable.xlsx"), "mine");
    try (Document document = Calc.withAddIn().open(original)) {
      FormDriver form = FormDriver.open(new CommandDriver(Calc.withAddIn(), document), "portable");
      assertThat(form.typed("Save the copy")).isEqualTo(copy.toString());
      form.type("Save the copy", original);
      form.user().press("Save");
      form.awaitText("this document's own file");
      form.type("Save the copy", copy);
      form.user().press("Save");
      form.awaitText("Press Replace");
      assertThat(copy).hasContent("mine");
      save(form, "Replace", copy, "stayed live");
    }
    commandLine("convert", original, "-o", folder.resolve("expected.xlsx"));
    assertSame(copy, folder.resolve("expected.xlsx"));
  }

  @Test
  void anOdsIsCopiedWithItsUnsavedChanges() {
    Path original = folder.resolve("model.ods");
    try (Document document = model(Calc.withAddIn())) {
      document.save(original);
    }
    Path copy = folder.resolve("model-portable.xlsx");
    try (Document document = Calc.withAddIn().open(original)) {
      document.set("A2", 4000);
      FormDriver form = FormDriver.open(new CommandDriver(Calc.withAddIn(), document), "portable");
      save(form, "Save", copy, "stayed live");
    }
    try (Document opened = Calc.withoutAddIn().open(copy)) {
      opened.recalculate();
      assertThat(opened.number("A3")).isEqualTo(0.5 * 4000 / 4);
    }
  }
}
