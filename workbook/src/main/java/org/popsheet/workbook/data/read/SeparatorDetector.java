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

  /** Stands for a number in quotes. It has a digit, but takes no side between the candidates. */
  private static final String QUOTED_NUMBER = "q0";

  /** Rows of values this far apart are one table, with a remark or a bad row between them. */
  private static final int MAX_ODD_LINES = 2;

  private static final Pattern SPACES = Pattern.compile("[ \t]+");
  private static final Pattern CANDIDATE = Pattern.compile("[\t;,|]");

  /** Tells a title above the header, which may hold a date, from a row above a remark. */
  private static final Pattern PUNCTUATION = Pattern.compile("[\t;|]|,(?!\\d)");

  /** A field that holds a number, a date, a time or a class of ages, or R's mark for none. */
  private static final Pattern VALUE = Pattern.compile("[-<.]?\\d[^;|]*(?<!,)|NA|" + QUOTED_NUMBER);

  private SeparatorDetector() {}

  private static String unquoted(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }

  /** Whether the last lines are values between spaces, under a header with no other separator. */
  private static boolean isSeparatedBySpaces(List<String> lines) {
    int first = lines.size();
    while (first > 0 && !isValuesBetweenSpaces(lines.get(first - 1))) {
      first--;
    }
    int end = first;
    int rows = 0;
    for (int i = end - 1; i >= 0 && first - i <= MAX_ODD_LINES; i--) {
      String line = lines.get(i);
      boolean isTitle = i < first - 1 && PUNCTUATION.matcher(line).find();
      if (!isTitle && isValuesBetweenSpaces(line) && hasSameFields(line, lines.get(end - 1))) {
        first = i;
        rows++;
      }
    }
    String header = rows == 0 ? "" : lines.get(Math.max(0, first - 1)).strip();
    return rows > lines.size() - end && header.contains(" ") && !CANDIDATE.matcher(header).find();
  }

  /** Nearly: a row with a cell too few or too many is still a row, to be refused as such. */
  private static boolean hasSameFields(String line, String other) {
    return Math.abs(
            SPACES.splitAsStream(line.strip()).count()
                - SPACES.splitAsStream(other.strip()).count())
        <= 1;
  }

  private static boolean isValuesBetweenSpaces(String line) {
    return line.strip().contains(" ")
        && SPACES.splitAsStream(line.strip()).filter(VALUE.asMatchPredicate()).count() >= 2;
  }

  /** The separator that splits the most lines into the most numbers. */
  static char of(String sample) {
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll(
                quoted -> NumberParser.isNumber(unquoted(quoted.group())) ? QUOTED_NUMBER : "q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    if (isSeparatedBySpaces(lines)) {
      return ' ';
    }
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
