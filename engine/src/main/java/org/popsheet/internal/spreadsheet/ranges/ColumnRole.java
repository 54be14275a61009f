package org.popsheet.internal.spreadsheet.ranges;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Words;

/** What a column of a life table holds, and the headers that say so. */
public enum ColumnRole {
  AGE("x|age|ages|idade|idades|ageclass|classeetaria"),
  SURVIVORS("sx|nx|survivors|sobreviventes"),
  /** l(x), which stands for the survivors in a table that has no counts. */
  SURVIVORSHIP("lx|survivorship"),
  FECUNDITY("bx|mx|fecundity|fecundidade");

  /** Brackets that close a header, as in "x (idade)", or what follows a comma, dash or "in". */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)(\\((?:[^()]|\\([^()]*+\\))*+\\)|\\[[^\\[\\]]*+]|([,:]| [-–—] | in | em ).*+)\\s*+$");

  private static final Pattern SPELLED_OUT = Pattern.compile("survivors|sobreviventes|fecundi");

  /**
   * The life-table worksheet's own word for the survivors, unless another header names them
   * exactly.
   */
  private static final List<String> ALIVE = List.of("vivos", "vivas");

  private static final int MAX_HEADER_LENGTH = 200;

  private final String spellings;

  ColumnRole(String spellings) {
    this.spellings = spellings;
  }

  /** How well a header names this role: 0 not at all, 1 with a remark, 2 exactly. */
  int matchScore(Value header) {
    if (!(header instanceof Value.Text text) || text.value().length() > MAX_HEADER_LENGTH) {
      return 0;
    }
    List<String> names = List.of(spellings.split("\\|", -1));
    String folded = Words.fold(text.value());
    if (names.contains(folded)) {
      return 2;
    }
    Matcher remark = REMARK.matcher(text.value());
    boolean remarked =
        remark.find() && names.contains(Words.fold(text.value().substring(0, remark.start())));
    boolean loose = this == SURVIVORS && ALIVE.contains(folded);
    return remarked || loose || isWordAndSymbol(folded, names) ? 1 : 0;
  }

  /** Whether a header is sx or mx with no word to say which of its two meanings it has. */
  static boolean hasTwoMeanings(Value header) {
    String folded = header instanceof Value.Text text ? Words.fold(text.value()) : "";
    return (folded.startsWith("sx") || folded.startsWith("mx"))
        && !SPELLED_OUT.matcher(folded).find();
  }

  /** Such as "Survivors S(x)" or "x idade". */
  private static boolean isWordAndSymbol(String folded, List<String> names) {
    return names.stream()
        .anyMatch(
            name ->
                folded.startsWith(name)
                    && !folded.equals(name + name)
                    && names.contains(folded.substring(name.length())));
  }
}
