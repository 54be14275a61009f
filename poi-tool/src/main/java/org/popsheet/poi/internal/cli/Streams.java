package org.popsheet.poi.internal.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * A command's three streams, and its clock.
 *
 * @param errIsTerminal whether standard error is a terminal
 */
record Streams(
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean errIsTerminal,
    LongSupplier nanoTime) {
  /** The process's own, in UTF-8 whatever the locale. */
  static Streams standard() {
    return new Streams(
        System.in,
        utf8(FileDescriptor.out, false),
        utf8(FileDescriptor.err, true),
        isTerminal(),
        System::nanoTime);
  }

  private static PrintStream utf8(FileDescriptor stream, boolean flushLines) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(stream)), flushLines, StandardCharsets.UTF_8);
  }

  /** Java 22 to 24 have a console even with no terminal, and add a method that tells. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Java's console speaks only for input and output, which may be redirected. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Optional.ofNullable(System.console()).filter(Streams::isTerminal).isPresent();
    }
  }
}
