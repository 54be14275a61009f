package org.popsheet.poi.internal.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;

/** A command's input and output. Answers go to standard output, all else to standard error. */
final class Terminal {
  private static final int MAX_NOTES = 100;

  /** A note that every well of a plate has must not crowd out the one about a dead well. */
  private static final int MAX_NOTES_ALIKE = 12;

  /** What differs among notes that are alike: names in quotes, and measured values. */
  private static final Pattern PARTICULARS = Pattern.compile("\"[^\"]*\"|\\d+[.,]\\d+");

  private static final long PROGRESS_NANOS = 250_000_000;

  /** Users' text could otherwise move the cursor or recolour the screen. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

  private final Streams streams;
  private final Language language;
  private final Set<String> noted = new HashSet<>();
  private final Map<String, Integer> notesAlike = new HashMap<>();
  private int notesUnshown;
  private boolean failed;
  private long progressShownAt;
  private int progressWidth;

  Terminal(Streams streams, Language language) {
    this.streams = streams;
    this.language = language;
    progressShownAt = streams.nanoTime().getAsLong();
  }

  Language language() {
    return language;
  }

  InputStream in() {
    return streams.in();
  }

  PrintStream out() {
    clearProgress();
    return streams.out();
  }

  void print(String line) {
    out().println(CONTROL.matcher(line).replaceAll(" "));
  }

  void print(Message line) {
    print(line.in(language));
  }

  /** Reports problems. If there are any, the exit status is 1. */
  void problems(List<Message> problems) {
    for (Message problem : problems) {
      fail();
      tell(problem);
    }
  }

  /** Makes the exit status 1, for a problem that has been reported in some other way. */
  void fail() {
    failed = true;
  }

  /** Shows each note once, however many workbooks it is true of. */
  void notes(List<Message> notes) {
    for (Message note : notes) {
      String text = note.in(language);
      if (noted.size() < MAX_NOTES
          && !noted.contains(text)
          && notesAlike.merge(PARTICULARS.matcher(text).replaceAll(""), 1, Integer::sum)
              <= MAX_NOTES_ALIKE) {
        noted.add(text);
        tell(Main.TEXTS.get("note", text));
      } else if (!noted.contains(text)) {
        notesUnshown++;
      }
    }
  }

  /** Writes a line to standard error. */
  void tell(Message line) {
    out().flush();
    streams.err().println(CONTROL.matcher(line.in(language)).replaceAll(" "));
  }

  /** Shows how far a long job has got, if a person is watching. */
  void progress(int done, int total) {
    if (streams.errIsTerminal()
        && streams.nanoTime().getAsLong() - progressShownAt > PROGRESS_NANOS) {
      String line = Main.TEXTS.get("progress", done, total, 100L * done / total).in(language);
      out().flush();
      streams.err().print(line);
      streams.err().flush();
      progressWidth = line.length();
      progressShownAt = streams.nanoTime().getAsLong();
    }
  }

  void clearProgress() {
    if (progressWidth > 0) {
      streams.err().print("\r" + " ".repeat(progressWidth) + "\r");
      streams.err().flush();
      progressWidth = 0;
    }
  }

  /** Ends the command, and gives its exit status. */
  int finish() {
    if (notesUnshown > 0) {
      tell(Main.TEXTS.get("notes.more", notesUnshown));
    }
    if (out().checkError()) {
      problems(List.of(Main.TEXTS.get("output.lost")));
    }
    return failed ? 1 : 0;
  }
}
