package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;

import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.container.XEnumeration;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XModifiable;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Topic;
import org.popsheet.templates.Worksheets;

/** The menu, New worksheet and Function reference. */
class MenuIT {
  static final Map<Language, List<String>> TITLES =
      Map.of(
          Language.EN, List.of("New worksheet", "Explain this cell", "Function reference"),
          Language.PT, List.of("Nova planilha", "Explicar esta célula", "Referência das funções"));

  @ParameterizedTest
  @EnumSource
  void isInTheInterfacesLanguageAndOnlyInCalc(Language language) {
    Menus menus = new Menus(WizardIT.calcIn(language));
    assertThat(Menus.title(menus.entry())).isEqualTo("PopSheet");
    assertThat(property(menus.entry(), "Context"))
        .isEqualTo("com.sun.star.sheet.SpreadsheetDocument");
    assertThat(Menus.items(menus.entry()))
        .map(Menus::title)
        .containsSubsequence(TITLES.get(language));
    List<Object> topics = Menus.items(menus.entry(TITLES.get(language).get(0)));
    assertThat(topics)
        .map(Menus::title)
        .isEqualTo(Stream.of(Topic.values()).map(topic -> topic.title(language)).toList());
    assertThat(topics)
        .flatMap(Menus::items)
        .map(Menus::title)
        .isEqualTo(Worksheets.names().stream().map(n -> Worksheets.title(n, language)).toList());
  }

  static Stream<Arguments> worksheets() {
    return Arrays.stream(Language.values())
        .flatMap(language -> Worksheets.names().stream().map(n -> Arguments.of(n, language)));
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void opensAnUntitledWorkedCopy(String name, Language language) {
    withNew(
        name,
        language,
        copy -> {
          assertThat(as(XStorable.class, copy.model()).hasLocation()).isFalse();
          assertThat(as(XStorable.class, copy.model()).isReadonly()).isFalse();
          assertThat(as(XModifiable.class, copy.model()).isModified()).isFalse();
          assertThat(as(XUndoManagerSupplier.class, copy.model()).getUndoManager().isUndoPossible())
              .isFalse();
          assertThat(copy.names()).noneMatch(defined -> defined.startsWith("draw_"));
          assertThat(copy.sheets()).isEqualTo(sheetsButTheDraws(name, language));
          assertThat(copy.names())
              .filteredOn(defined -> defined.startsWith("out_"))
              .map(copy::get)
              .anyMatch(value -> value instanceof Value.Num n && n.value() != 0)
              .noneMatch(Value.Failure.class::isInstance);
          assertThat(copy.used(copy.sheets().get(0)).toString())
              .contains(Worksheets.title(name, language))
              .doesNotContain("#REF!", "#NAME?");
        });
  }

  private static List<String> sheetsButTheDraws(String name, Language language) {
    byte[] file = Worksheets.bytes(name, language);
    Workbook workbook = call(() -> new XSSFWorkbook(new ByteArrayInputStream(file)));
    List<String> sheets = new ArrayList<>();
    workbook.forEach(sheet -> sheets.add(sheet.getSheetName()));
    for (Name defined : workbook.getAllNames()) {
      if (defined.getNameName().startsWith("draw_")) {
        sheets.remove(defined.getSheetName());
      }
    }
    assertThat(sheets).hasSize(workbook.getNumberOfSheets() - 1);
    return sheets;
  }

  @ParameterizedTest
  @ValueSource(strings = {"life-table", "growth-fit", "matrix-projection", "cohort-experiment"})
  void aWorksheetsCallsCanBeExplained(String name) {
    withNew(
        name,
        Language.PT,
        copy -> {
          List<String> texts =
              copy.names().stream()
                  .filter(defined -> defined.startsWith("out_"))
                  .map(result -> ExplainIT.explain(copy, Language.PT, result))
                  .toList();
          assertThat(texts)
              .allMatch(text -> text.contains(" mostra ") && !text.contains("Calculada de novo"))
              .anyMatch(text -> text.contains("Fórmula: "));
        });
  }

  @Test
  void aWorksheetsFitIsLive() {
    withNew(
        "growth-fit",
        Language.EN,
        copy -> {
          Value.Grid counts = CellValues.grid(copy.get("in_count"));
          Value doubled = new Value.Num(2 * copy.number("out_K"));
          copy.set(
              "in_count",
              Value.Grid.of(
                  counts.rows(),
                  1,
                  (row, column) ->
                      counts.get(row, 0) instanceof Value.Num count
                          ? new Value.Num(2 * count.value())
                          : Value.EMPTY));
          new ContractCase("K for doubled counts", doubled, 1e-6).check(copy.get("out_K"));
        });
  }

  private static void withNew(String name, Language language, Consumer<Document> check) {
    Calc calc = WizardIT.calcIn(language);
    try (Document from = calc.create()) {
      from.set("A1", 1); // Calc would reuse the window of an untouched document.
      List<XComponent> before = documents(calc);
      Topic topic =
          Stream.of(Topic.values())
              .filter(t -> t.worksheets().contains(name))
              .findAny()
              .orElseThrow();
      new Menus(calc)
          .choose(
              from,
              TITLES.get(language).get(0),
              topic.title(language),
              Worksheets.title(name, language));
      List<XComponent> opened = documents(calc);
      opened.removeIf(one -> before.stream().anyMatch(old -> UnoRuntime.areSame(old, one)));
      assertThat(opened).hasSize(1);
      try (Document copy = new Document(opened.get(0))) {
        assertThat(new Menus(calc).controls(XTextComponent.class)).as("a fault's window").isEmpty();
        check.accept(copy);
      }
    }
  }

  private static List<XComponent> documents(Calc calc) {
    List<XComponent> documents = new ArrayList<>();
    XEnumeration open = calc.desktop().getComponents().createEnumeration();
    while (open.hasMoreElements()) {
      documents.add(as(XComponent.class, call(open::nextElement)));
    }
    return documents;
  }

  @ParameterizedTest
  @EnumSource
  void theReferenceHasEveryFunctionWithAnExampleThatCanBeTyped(Language language) {
    Menus menus = new Menus(WizardIT.calcIn(language));
    try (Document document = menus.calc().create()) {
      menus.choose(document, TITLES.get(language).get(2));
      XListBox list = menus.controls(XListBox.class).get(0);
      for (Declaration function : FunctionRegistry.all()) {
        list.selectItem("    " + function.name(), true);
        String page = menus.text();
        assertThat(page)
            .startsWith(function.name() + "(")
            .contains(function.summary().in(language), function.domain().in(language));
        int example = page.lastIndexOf("=" + function.name() + "(");
        document.type("A1", page.substring(example, page.indexOf('\n', example)));
        Value first = CellValues.grid(function.call(function.example())).get(0, 0);
        new ContractCase(page, first, 1e-9).check(document.get("A1"));
      }
    }
    assertThat(menus.controls(XListBox.class)).as("closed with its document").isEmpty();
  }

  @Test
  void theReferenceCanBeSearched() {
    Menus menus = new Menus(Calc.withAddIn());
    try (Document document = menus.calc().create()) {
      menus.choose(document, "Function reference");
      XTextComponent search = menus.controls(XTextComponent.class).get(0);
      search.setText("doubling time");
      assertThat(menus.text()).startsWith("DOUBLINGTIME(lambda)");
      search.setText("xyzzy");
      assertThat(menus.controls(XListBox.class).get(0).getItems()).isEmpty();
      assertThat(menus.text()).contains("No page");
    }
  }
}
