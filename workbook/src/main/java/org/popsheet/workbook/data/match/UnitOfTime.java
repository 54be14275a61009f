package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;

/** A unit that a heading may state, as in "Time (h)", "Time_s" or "Day". */
enum UnitOfTime {
  SECOND("s|secs?|seconds?|seg|segundos?"),
  MINUTE("mins?|minutes?|minutos?"),
  HOUR("h|hrs?|hours?|horas?"),
  DAY("d|days?|dias?"),
  WEEK("wks?|weeks?|semanas?"),
  MONTH("months?|mes|meses"),
  YEAR("yrs?|years?|anos?");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+");

  private final Pattern spellings;

  UnitOfTime(String spellings) {
    this.spellings = Pattern.compile(spellings);
  }

  static Optional<UnitOfTime> called(String word) {
    String folded = Words.fold(word);
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(folded).matches()).findFirst();
  }

  /** The unit that is a heading's last word. */
  static Optional<UnitOfTime> statedBy(String heading) {
    return BETWEEN_WORDS
        .splitAsStream(heading)
        .reduce((earlier, later) -> later)
        .flatMap(UnitOfTime::called);
  }

  Message word() {
    return TEXTS.get("unit." + name());
  }
}
