package org.popsheet.poi.internal.cli;

import static org.popsheet.poi.internal.cli.Main.TEXTS;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.io.InvalidRequestException;
import picocli.CommandLine.Parameters;

/** popsheet functions */
final class FunctionsCommand implements Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME")
  @Nullable String name;

  @Override
  public void run(Terminal terminal) {
    String wanted = name;
    if (wanted != null) {
      describe(FunctionRegistry.find(wanted).orElseThrow(() -> unknown(wanted)), terminal);
      return;
    }
    for (FunctionFamily family : FunctionRegistry.families()) {
      terminal.print(family.title());
      for (Declaration function : family.functions()) {
        terminal.print("  " + function.signature());
        terminal.print("      " + function.summary().in(terminal.language()));
      }
      terminal.print("");
    }
    terminal.print(TEXTS.get("functions.more"));
  }

  private static InvalidRequestException unknown(String wanted) {
    String part = wanted.toUpperCase(Locale.ROOT);
    List<String> similar =
        FunctionRegistry.all().stream()
            .map(Declaration::name)
            .filter(known -> known.contains(part) || part.contains(known))
            .toList();
    String key = similar.isEmpty() ? "functions.unknown" : "functions.similar";
    return new InvalidRequestException(TEXTS.get(key, wanted, String.join(", ", similar)));
  }

  private static void describe(Declaration function, Terminal terminal) {
    Language language = terminal.language();
    terminal.print(function.signature() + "\n\n" + function.summary().in(language) + "\n");
    int width = function.parameters().stream().mapToInt(p -> p.name().length()).max().orElse(0);
    for (Parameter parameter : function.parameters()) {
      String gap = " ".repeat(width - parameter.name().length() + 2);
      terminal.print("  " + parameter.name() + gap + function.describe(parameter).in(language));
    }
    terminal.print("");
    terminal.print(TEXTS.get("functions.formula", function.formula()));
    terminal.print(TEXTS.get("functions.domain", function.domain()));
    function.notes().ifPresent(notes -> terminal.print(TEXTS.get("functions.notes", notes)));
    terminal.print(
        TEXTS.get(
            "functions.example",
            function.name(),
            function.example(),
            function.call(function.example())));
  }
}
