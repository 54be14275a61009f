package org.popsheet.poi.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.jobs.OrderedPool;
import org.popsheet.workbook.jobs.Preloader;

/** The popsheet command. */
public final class Main {
  static final Texts TEXTS = Texts.of(Main.class, "cli");

  private static final int WRONG_USAGE = 2;

  private Main() {}

  /** In the order of the help. */
  static Map<String, Supplier<Subcommand>> commands() {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("fill", FillCommand::new);
    commands.put("eval", EvalCommand::new);
    commands.put("convert", ConvertCommand::new);
    commands.put("handout", HandoutCommand::new);
    commands.put("grade", GradeCommand::new);
    commands.put("functions", FunctionsCommand::new);
    commands.put("templates", TemplatesCommand::new);
    commands.put("inspect", InspectCommand::new);
    return commands;
  }

  public static void main(String[] arguments) {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    System.setProperty("java.awt.headless", "true");
    // No option takes a date, and loading those converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Runnable command =
        () ->
            System.exit(
                run(CommandLineParser.decoded(arguments), Streams.standard(), Locale.getDefault()));
    Thread thread = new Thread(null, command, "main", OrderedPool.STACK_BYTES);
    thread.setUncaughtExceptionHandler(
        (unused, fault) -> {
          System.err.println("popsheet: " + fault);
          System.exit(1);
        });
    thread.start();
    Preloader.run();
  }

  /** Runs a command line, and returns its exit status. */
  static int run(List<String> line, Streams streams, Locale locale) {
    List<String> arguments = new ArrayList<>(line);
    Terminal terminal = new Terminal(streams, Language.of(locale));
    String help = "popsheet --help";
    try {
      terminal = new Terminal(streams, CommandLineParser.takeLanguage(arguments, locale));
      if (!arguments.isEmpty() && commands().containsKey(arguments.get(0))) {
        help = "popsheet " + arguments.get(0) + " --help";
      }
      return dispatch(arguments, terminal);
    } catch (InvalidRequestException invalid) {
      terminal.problems(invalid.problems());
      terminal.tell(TEXTS.get("usage.see", help));
      return WRONG_USAGE;
    }
  }

  private static int dispatch(List<String> arguments, Terminal terminal) {
    if (arguments.isEmpty()) {
      terminal.tell(HelpPages::overview);
      return WRONG_USAGE;
    }
    boolean wantsHelp = CommandLineParser.takeHelp(arguments);
    String name = arguments.isEmpty() ? "" : arguments.remove(0);
    Supplier<Subcommand> command = commands().get(name);
    if (name.equals("--version") || name.equals("-V")) {
      String version = Main.class.getPackage().getImplementationVersion();
      terminal.print("PopSheet " + Objects.requireNonNullElse(version, "(unpackaged)"));
    } else if (wantsHelp && name.isEmpty()) {
      terminal.print(HelpPages::overview);
    } else if (command == null) {
      throw new InvalidRequestException(
          TEXTS.get("usage.command", name, String.join(", ", commands().keySet())));
    } else if (wantsHelp) {
      terminal.print(HelpPages.of(name, terminal.language()));
    } else {
      terminal.problems(
          FailureMessages.attempt(
              "popsheet " + name,
              () -> {
                CommandLineParser.parse(command.get(), arguments).run(terminal);
                return List.of();
              },
              problems -> problems));
    }
    return terminal.finish();
  }
}
