package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Gathers the text of a part as UTF-8. A {@link StringBuilder} becomes several times slower once it
 * holds a single letter such as λ, and its text would still have to be encoded.
 */
public final class Utf8Buffer {
  private byte[] bytes;
  private int length;

  public Utf8Buffer(int capacity) {
    bytes = new byte[capacity];
  }

  public int length() {
    return length;
  }

  public Utf8Buffer append(String text) {
    return append(text.getBytes(StandardCharsets.UTF_8));
  }

  public Utf8Buffer append(byte[] encoded) {
    makeRoom(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
    return this;
  }

  /** Appends a number that is not negative. */
  public Utf8Buffer append(int number) {
    if (number >= 10) {
      append(number / 10);
    }
    makeRoom(1);
    bytes[length++] = (byte) ('0' + number % 10);
    return this;
  }

  /** Writes what has been gathered, and starts again. */
  public void moveTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }

  private void makeRoom(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }
}
