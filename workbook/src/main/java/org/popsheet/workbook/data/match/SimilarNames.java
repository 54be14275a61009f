package org.popsheet.workbook.data.match;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberParser;

/** Points out names that are probably one name typed in two ways: "jar 1" and "jar1", 5 and 5.0. */
final class SimilarNames {
  private SimilarNames() {}

  /** A note on the first such pair among a column's distinct names. */
  static Optional<Message> among(Iterable<String> names, Message file, String column) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      OptionalDouble number = NumberParser.parse(name.replace(',', '.'), DecimalMark.POINT);
      String earlier =
          seen.putIfAbsent(number.isPresent() ? number.toString() : Words.fold(name), name);
      if (earlier != null) {
        return Optional.of(
            InputMatcher.TEXTS.get(
                "lookalikes",
                file,
                column,
                MessageLists.shortened(earlier),
                MessageLists.shortened(name)));
      }
    }
    return Optional.empty();
  }
}
