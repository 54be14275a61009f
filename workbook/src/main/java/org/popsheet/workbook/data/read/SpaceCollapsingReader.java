package org.popsheet.workbook.data.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Turns each run of spaces between a line's fields into one space, and leaves quoted text alone.
 */
final class SpaceCollapsingReader extends Reader {
  private final Reader in;
  private boolean quoted;
  private boolean lineStarted;
  private int pending = -1;

  SpaceCollapsingReader(Reader in) {
    this.in = new BufferedReader(in);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int next = next();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      buffer[offset + count] = (char) next;
    }
    return length;
  }

  private int next() throws IOException {
    int next = pending < 0 ? in.read() : pending;
    pending = -1;
    boolean skipped = false;
    while (!quoted && (next == ' ' || next == '\t')) {
      skipped = true;
      next = in.read();
    }
    boolean lineEnds = next < 0 || next == '\n' || next == '\r';
    if (skipped && lineStarted && !lineEnds) {
      pending = next;
      return ' ';
    }
    lineStarted = !lineEnds;
    quoted = !lineEnds && quoted != (next == '"');
    return next;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
