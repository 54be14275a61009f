package org.popsheet.workbook.data.read;

import java.util.List;
import java.util.regex.Pattern;

/** Tells what separates a text file's fields. */
final class SeparatorDetector {
  /** For a file of one column: no line has it. */
  static final char NONE = '\u001F';

  /** On a tie the first wins, since commas are also found within numbers and sentences. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  /** Reaches past the lowest place for a header, into the data. */
  private static final int SAMPLE_LINES = 300;

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern OTHER_SEPARATOR_BY_DIGIT = Pattern.compile("\\d[;\t|]|[;\t|]\\d");

  /** A field such as "1;2" shows a wrong split, and outweighs a field that is a number. */
  private static final int WRONG_SPLIT_PENALTY = 2;

  private SeparatorDetector() {}

  /** The separator that splits the most lines into the most numbers. */
  static char of(String sample) {
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    char best = NONE;
    int bestScore = 0;
    for (char candidate : CANDIDATES) {
      int score = lines.stream().mapToInt(line -> score(line, candidate)).sum();
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best == ',' && isOneColumnOfNumbers(lines) ? NONE : best;
  }

  private static int score(String line, char separator) {
    if (line.indexOf(separator) < 0) {
      return 0;
    }
    int score = 1;
    for (String field : fields(line, separator)) {
      if (NumberParser.isNumber(field.strip())) {
        score++;
      } else if (OTHER_SEPARATOR_BY_DIGIT.matcher(field.strip()).find()) {
        score -= WRONG_SPLIT_PENALTY;
      }
    }
    return Math.max(score, 0);
  }

  static String[] fields(String line, char separator) {
    return line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1);
  }

  /** A heading without a comma, over lines such as 1,5. */
  private static boolean isOneColumnOfNumbers(List<String> lines) {
    return lines.get(0).indexOf(',') < 0
        && lines.stream()
            .allMatch(line -> line.indexOf(',') < 0 || NumberParser.isNumber(line.strip()));
  }
}
