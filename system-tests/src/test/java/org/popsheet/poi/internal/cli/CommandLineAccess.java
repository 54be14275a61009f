package org.popsheet.poi.internal.cli;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** Lets the compatibility test reach the package-private command line without starting a JVM. */
public final class CommandLineAccess {
  private CommandLineAccess() {}

  /** Each command's options and parameters, by the command's name. */
  public static Map<String, CommandSpec> commands() {
    Map<String, CommandSpec> commands = new LinkedHashMap<>();
    Main.commands()
        .forEach(
            (name, command) -> commands.put(name, CommandSpec.forAnnotatedObject(command.get())));
    return commands;
  }

  /** Runs a command line that must succeed, and returns its standard output. */
  public static String output(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false,
            System::nanoTime);
    if (Main.run(List.of(arguments), streams, Locale.ENGLISH) != 0) {
      throw new AssertionError(List.of(arguments) + ": " + err.toString(StandardCharsets.UTF_8));
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
