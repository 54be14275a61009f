package org.popsheet.poi.internal.cli;

import static org.popsheet.poi.internal.cli.Main.TEXTS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.InvalidRequestException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Reads a command line, and says in the user's language what is wrong with it. */
final class CommandLineParser {
  private CommandLineParser() {}

  /** Under an ASCII locale Java loses the arguments' accents, but Linux still has them. */
  static List<String> decoded(String[] arguments) {
    if (Arrays.stream(arguments).anyMatch(text -> text.indexOf(FileNames.UNDECODED) >= 0)) {
      try {
        byte[] bytes = Files.readAllBytes(Path.of("/proc/self/cmdline"));
        List<String> all = List.of(new String(bytes, StandardCharsets.UTF_8).split("\0", -1));
        int end = all.size() - 1;
        return end > arguments.length
            ? all.subList(end - arguments.length, end)
            : List.of(arguments);
      } catch (IOException notLinux) {
        return List.of(arguments);
      }
    }
    return List.of(arguments);
  }

  /** Removes --lang, which may stand anywhere, and gives its language or else the locale's. */
  static Language takeLanguage(List<String> arguments, Locale locale) {
    Language language = Language.of(locale);
    List<String> options = beforeDoubleDash(arguments);
    for (int i = 0; i < options.size(); ) {
      if (!options.get(i).equals("--lang") && !options.get(i).startsWith("--lang=")) {
        i++;
        continue;
      }
      String option = options.remove(i);
      String code = option.equals("--lang") && i < options.size() ? options.remove(i) : option;
      language =
          switch (code.replace("--lang=", "").toLowerCase(Locale.ROOT).split("[-_]", -1)[0]) {
            case "en" -> Language.EN;
            case "pt" -> Language.PT;
            default ->
                throw new InvalidRequestException(TEXTS.get("usage.choice", "--lang", "en, pt"));
          };
    }
    return language;
  }

  /** Removes any request for help, and tells whether there was one. */
  static boolean takeHelp(List<String> arguments) {
    boolean word = arguments.get(0).equals("help") && arguments.remove("help");
    return beforeDoubleDash(arguments).removeAll(List.of("--help", "-h")) || word;
  }

  private static List<String> beforeDoubleDash(List<String> arguments) {
    int end = arguments.indexOf("--");
    return end < 0 ? arguments : arguments.subList(0, end);
  }

  /** Sets a command's fields from the arguments that follow its name. */
  static Subcommand parse(Subcommand command, List<String> arguments) {
    try {
      new CommandLine(command)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setUnmatchedOptionsArePositionalParams(command instanceof EvalCommand)
          .registerConverter(Path.class, new PathConverter())
          .parseArgs(arguments.toArray(String[]::new));
      return command;
    } catch (CommandLine.ParameterException e) {
      throw new InvalidRequestException(explain(e));
    }
  }

  /** Not a lambda, which would keep all of picocli's converters out of the class-data archive. */
  private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      return FileNames.path(text);
    }
  }

  private static Message explain(CommandLine.ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String key = unmatched.isUnknownOption() ? "usage.option" : "usage.extra";
      return TEXTS.get(key, unmatched.getUnmatched().get(0));
    }
    if (e instanceof CommandLine.MissingParameterException missing) {
      String names =
          missing.getMissing().stream()
              .map(CommandLineParser::synopsis)
              .collect(Collectors.joining(", "));
      return TEXTS.get("usage.missing", names);
    }
    if (e instanceof CommandLine.OverwrittenOptionException twice) {
      return TEXTS.get("usage.twice", name(twice.getOverwritten()));
    }
    ArgSpec argument = e.getArgSpec();
    if (argument == null) {
      return TEXTS.get("usage.other", String.valueOf(e.getMessage()));
    }
    if (!argument.type().isEnum()) {
      return TEXTS.get("usage.value", name(argument), String.valueOf(e.getValue()));
    }
    String choices = String.join(", ", argument.completionCandidates());
    return TEXTS.get("usage.choice", name(argument), choices.toLowerCase(Locale.ROOT));
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.names()[0] : argument.paramLabel();
  }

  private static String synopsis(ArgSpec argument) {
    return argument.isOption() ? name(argument) + " " + argument.paramLabel() : name(argument);
  }

  /** The values of a repeated option that takes NAME=VALUE. */
  static <T> Map<String, T> pairs(String option, List<String> texts, Function<String, T> reader) {
    Map<String, T> pairs = new LinkedHashMap<>();
    for (String text : texts) {
      int equals = text.indexOf('=');
      if (equals < 1) {
        throw new InvalidRequestException(TEXTS.get("usage.pair", option, text));
      }
      String name = text.substring(0, equals);
      if (pairs.put(name, reader.apply(text.substring(equals + 1))) != null) {
        throw new InvalidRequestException(TEXTS.get("usage.twice", option + " " + name));
      }
    }
    return pairs;
  }
}
