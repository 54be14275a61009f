package org.popsheet.system.compatibility;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/** Lists the spreadsheet functions: stored names, arguments in order, defaults and keywords. */
final class FunctionListing {
  private FunctionListing() {}

  static List<String> lines() {
    return FunctionRegistry.all().stream()
        .flatMap(function -> describe(function.name(), function.parameters()).stream())
        .toList();
  }

  static List<String> describe(String name, List<Parameter> parameters) {
    List<String> lines = new ArrayList<>();
    lines.add(name + " is stored as " + Declaration.STORED_PREFIX + name);
    for (int count = 0; count <= parameters.size(); count++) {
      if (parameters.stream().skip(count).allMatch(Parameter::optional)) {
        lines.add(name + " can be called with " + count);
      }
    }
    for (int i = 0; i < parameters.size(); i++) {
      String subject = name + " argument " + (i + 1) + " ";
      describe(parameters.get(i)).forEach(line -> lines.add(subject + line));
    }
    return lines;
  }

  private static List<String> describe(Parameter parameter) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "is " + parameter.name() + (parameter.kind() == Parameter.Kind.RANGE ? ", a range" : ""));
    List<List<String>> keywords = parameter.keywords();
    if (parameter.fallback().isPresent()) {
      double fallback = parameter.fallback().getAsDouble();
      lines.add(
          "defaults to " + (keywords.isEmpty() ? fallback : keywords.get((int) fallback).get(0)));
    } else if (parameter.optional()) {
      lines.add("is optional");
    }
    for (List<String> spellings : keywords) {
      spellings.forEach(spelling -> lines.add("reads \"" + spelling + "\" as " + spellings.get(0)));
    }
    return lines;
  }
}
