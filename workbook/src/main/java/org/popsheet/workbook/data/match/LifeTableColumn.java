package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;

/** The columns that a published life table has beside its survivors, known by their headings. */
enum LifeTableColumn {
  EXPECTANCY(
      "e[o0]?x|(?:life)?expect(?:ancy|ation)(?:oflife)?.*|(?:expectativa|esperanca)devida.*"),
  YEARS_LEFT("tx"),
  YEARS_LIVED("n?lx|personyears(?:lived)?"),
  DEATH_RATE("n?mx|(?:central|agespecific)?(?:death|mortality)rate|taxa(?:central)?demortalidade"),
  CHANCE_OF_DYING("(?:1000?)?n?qx"),
  OTHER("n?[adp]x|kx"),
  /** Births for each year of life, where a worksheet wants them for each class. */
  BIRTH_RATE(
      "asfr.*|nfx|tef|.*(?:fertility|birth|maternity)rates?.*|taxas?(?:especificas?)?defe(?:cund|rtil)idade.*"
          + "|(?:fecund|fertil|[bm]x).*(?:year|yr|annum|ann?ual|porano)|annual(?:fecund|fertil).*");

  private final Pattern spellings;

  LifeTableColumn(String spellings) {
    this.spellings = Pattern.compile(spellings);
  }

  boolean isNamedBy(Heading heading) {
    return heading.forms().stream().anyMatch(spellings.asMatchPredicate());
  }

  /** Those that no input reads; none unless the header is a life table's. */
  static List<Heading> unusedIn(HeaderRow header) {
    Set<Rule> roles = Set.of(Rule.SURVIVORS, Rule.DEATHS, Rule.MORTALITY);
    if (header.columns().keySet().stream()
        .allMatch(input -> Collections.disjoint(input.rules(), roles))) {
      return List.of();
    }
    return header.headings().stream()
        .filter(heading -> !header.uses(heading.column()))
        .filter(heading -> Stream.of(values()).anyMatch(column -> column.isNamedBy(heading)))
        .toList();
  }

  /** Notes them with no advice to map them, and adds their indexes to {@code explained}. */
  static void noteUnused(HeaderRow header, Set<Integer> explained, List<Message> notes) {
    Message file = header.sheet().place();
    List<String> derived = new ArrayList<>();
    for (Heading heading : unusedIn(header)) {
      if (!explained.add(heading.column())) {
        continue;
      }
      if (!BIRTH_RATE.isNamedBy(heading)) {
        derived.add(heading.text());
      } else if (header.columns().keySet().stream().anyMatch(input -> input.is(Rule.FECUNDITY))) {
        notes.add(TEXTS.get("column.unused", file, MessageLists.quoted(List.of(heading.text()))));
      } else {
        notes.add(TEXTS.get("fecundity.yearly", file, heading.shown()));
      }
    }
    if (!derived.isEmpty()) {
      notes.add(TEXTS.get("column.derived", file, MessageLists.quoted(derived)));
    }
  }

  Optional<RawColumn> among(List<RawColumn> columns) {
    return columns.stream().filter(column -> isNamedBy(column.heading())).findFirst();
  }
}
