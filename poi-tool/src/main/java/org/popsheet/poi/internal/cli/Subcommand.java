package org.popsheet.poi.internal.cli;

/**
 * One command. Its fields carry picocli's annotations; --lang and --help are seen to by {@link
 * Main}, and its help is {@code help/NAME_en.txt} and {@code help/NAME_pt.txt}, which start with a
 * line for the list of commands.
 */
interface Subcommand {
  /** May throw a Refusal, for exit status 1, or an InvalidRequestException, for 2. */
  void run(Terminal terminal);
}
