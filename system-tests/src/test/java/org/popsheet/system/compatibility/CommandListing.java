package org.popsheet.system.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.popsheet.poi.internal.cli.CommandLineAccess;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands, with their parameters, options and the words that these accept. */
final class CommandListing {
  /** What is read before a command's own options, and so is not declared with them. */
  private static final List<String> GLOBAL_OPTIONS =
      List.of("--version", "-V", "--help", "-h", "help", "--lang en --help", "--lang=pt --help");

  private CommandListing() {}

  static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (String line : GLOBAL_OPTIONS) {
      if (!CommandLineAccess.output(line.split(" ", -1)).isBlank()) {
        lines.add(line + " answers");
      }
    }
    CommandLineAccess.commands().forEach((name, command) -> lines.addAll(describe(name, command)));
    return lines;
  }

  static List<String> describe(String name, CommandSpec command) {
    List<String> lines = new ArrayList<>();
    // In one line, because a new required argument breaks every existing script.
    lines.add(
        name
            + " requires "
            + command.args().stream()
                .filter(ArgSpec::required)
                .map(CommandListing::label)
                .sorted()
                .toList());
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      lines.addAll(describe(name + " " + label(parameter), parameter));
    }
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        lines.addAll(describe(name + " " + spelling, option));
      }
    }
    return lines;
  }

  private static List<String> describe(String subject, ArgSpec argument) {
    List<String> lines = new ArrayList<>(List.of(subject + " has arity " + argument.arity()));
    if (argument.isMultiValue()) {
      lines.add(subject + " may be repeated");
    }
    if (argument.completionCandidates() != null) {
      for (String choice : argument.completionCandidates()) {
        lines.add(subject + " accepts " + choice.toLowerCase(Locale.ROOT));
      }
    }
    return lines;
  }

  private static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.names()[0]
        : "parameter " + ((PositionalParamSpec) argument).index();
  }
}
