package org.popsheet.templates.definitions;

import java.util.ArrayList;
import java.util.List;

/** Reads an input that is one of a few words, typed in either language. */
final class Choices {
  private Choices() {}

  /**
   * A formula for the number of the word in a cell, from 1, or 0 if it is none of them.
   *
   * @param spellings for each choice, its lower-case spellings with spaces between them
   */
  static String numberOf(String cell, String... spellings) {
    String formula = "0";
    for (int i = spellings.length; i > 0; i--) {
      List<String> matches = new ArrayList<>();
      for (String word : spellings[i - 1].split(" ", -1)) {
        matches.add("LOWER(TRIM(%s))=\"%s\"".formatted(cell, word));
      }
      formula = "IF(OR(%s),%d,%s)".formatted(String.join(",", matches), i, formula);
    }
    return formula;
  }
}
