package org.popsheet.workbook.data.read;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Decodes a text file whose encoding nobody has stated. */
final class EncodingDetector {

  /** Enough text for the zero bytes of UTF-16 to show. */
  private static final int SAMPLE_BYTES = 4096;

  /** Latin text in UTF-16 is half zeros, all on one side of each pair. Half of that will do. */
  private static final double MIN_UTF16_ZERO_SHARE = 0.25;

  private EncodingDetector() {}

  /** UTF-16 or UTF-32 if a byte-order mark or zero bytes show it; else UTF-8 or Windows-1252. */
  static Reader decode(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes);
    in.mark(SAMPLE_BYTES);
    byte[] start = in.readNBytes(SAMPLE_BYTES);
    in.reset();
    String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return new InputStreamReader(in, Charset.forName("UTF-32"));
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return new InputStreamReader(in, StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length * MIN_UTF16_ZERO_SHARE) {
      return new InputStreamReader(
          in, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    // Without the line end, a last byte such as é would be taken for half a UTF-8 character.
    InputStream ended = new SequenceInputStream(in, new ByteArrayInputStream(new byte[] {'\n'}));
    return new InputStreamReader(ended, new Utf8OrWindows());
  }

  /** Chooses for each character, since a file edited in two programs may have both. */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows() {
      super(StandardCharsets.UTF_8, 1, 1);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError() && out.hasRemaining()) {
        out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        result = utf8.decode(in, out, false);
      }
      return result.isError() ? CoderResult.OVERFLOW : result;
    }
  }
}
