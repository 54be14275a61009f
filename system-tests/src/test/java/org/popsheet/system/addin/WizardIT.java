package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.property;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.FunctionArgument;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;

/** The list from which Calc fills its Function Wizard. */
class WizardIT {
  private static final String TABLE_HINT = "Ctrl+Shift+Enter.";

  static Calc calcIn(Language language) {
    String tag = language.locale().toLanguageTag();
    return Calc.shared(CalcSetup.addIn().in(tag, tag));
  }

  private static XNameAccess functions(Calc calc) {
    calc.create().close(); // Loads the spreadsheet module, which has the list.
    return as(XNameAccess.class, calc.service("com.sun.star.sheet.FunctionDescriptions"));
  }

  @ParameterizedTest
  @EnumSource
  void describesEachFunctionAndArgument(Language language) throws Exception {
    XNameAccess functions = functions(calcIn(language));
    for (Declaration function : FunctionRegistry.all()) {
      Map<String, Object> entry =
          Arrays.stream((PropertyValue[]) functions.getByName(function.name()))
              .collect(Collectors.toMap(p -> p.Name, p -> p.Value));
      String description = (String) entry.get("Description");
      assertThat(description).startsWith(function.summary().in(language));
      FunctionArgument[] arguments = (FunctionArgument[]) entry.get("Arguments");
      if (function.call(function.example()) instanceof Value.Grid) {
        assertThat(description).endsWith(TABLE_HINT);
        assertThat(arguments).anyMatch(argument -> argument.Description.endsWith(TABLE_HINT));
      }
      assertThat(arguments).hasSameSizeAs(function.parameters());
      for (int i = 0; i < arguments.length; i++) {
        Parameter parameter = function.parameters().get(i);
        String required = language == Language.PT ? "Obrigatório. " : "Required. ";
        assertThat(arguments[i].Name).isEqualTo(parameter.name());
        assertThat(arguments[i].Description)
            .startsWith(
                (parameter.optional() ? "" : required) + function.describe(parameter).in(language));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "LOGISTICFIT, true",
    "THETALOGISTICFIT, true",
    "COUNTTREND, true",
    "LOGISTIC, false",
    "R0, false"
  })
  void saysHowToSeeATableOnlyWhereThereIsOne(String name, boolean table) throws Exception {
    assertThat((PropertyValue[]) functions(Calc.withAddIn()).getByName(name))
        .filteredOn(entry -> entry.Name.equals("Description"))
        .singleElement()
        .matches(entry -> ((String) entry.Value).endsWith(TABLE_HINT) == table);
  }

  /** Asks the configuration as those interfaces would, since their packs are not installed. */
  @ParameterizedTest
  @CsvSource({"pt-PT, PT", "pt, PT", "en-GB, EN", "de, EN", "ja, EN"})
  void otherInterfacesGetTheShortNameAndTheNearestLanguage(String locale, Language language) {
    String path = "CalcAddIns/AddInInfo/org.popsheet.Functions/AddInFunctions/MSY";
    Object entry = Menus.settings(Calc.withAddIn(), path, Map.of("Locale", locale));
    assertThat(property(entry, "DisplayName")).isEqualTo("MSY");
    assertThat(property(entry, "Description"))
        .isEqualTo(FunctionRegistry.find("MSY").orElseThrow().summary().in(language));
  }

  @Test
  void noNameIsOneOfCalcsOwn() {
    assertThat(functions(Calc.withoutAddIn()).getElementNames())
        .contains("GROWTH")
        .doesNotContainAnyElementsOf(Catalog.names());
    List<String> portuguese = List.of(functions(calcIn(Language.PT)).getElementNames());
    assertThat(portuguese).contains("SOMA");
    assertThat(portuguese).containsOnlyOnceElementsOf(Catalog.names());
  }
}
