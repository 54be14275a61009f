package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/** One row of a sheet taken as its header, with the column that it gives each slot. */
final class HeaderRow {
  private record Match(TemplateInput slot, Heading heading, int rank) {}

  private final DataSheet sheet;
  private final int index;
  private final DataRow row;
  private final List<Heading> headings;
  private final Map<TemplateInput, Heading> columns = new LinkedHashMap<>();
  private final @Nullable Heading by;
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  /** Matches a row's cells to {@code slots}, of which {@code mapped} have their columns named. */
  HeaderRow(
      DataSheet sheet,
      int index,
      List<TemplateInput> slots,
      Map<TemplateInput, String> mapped,
      @Nullable String by) {
    this.sheet = sheet;
    this.index = index;
    DataRow cells = sheet.row(index);
    row = cells;
    headings =
        Arrays.stream(cells.columns()).mapToObj(c -> Heading.of(c, cells.get(c).shown())).toList();
    this.by = by == null ? null : named(by, "--by").orElse(null);
    Map<TemplateInput, Heading> found = new HashMap<>();
    mapped.forEach(
        (slot, typed) -> named(typed, "--map").ifPresent(heading -> found.put(slot, heading)));
    match(slots.stream().filter(slot -> !mapped.containsKey(slot)).toList(), found);
    for (TemplateInput slot : slots) {
      Optional.ofNullable(found.get(slot)).ifPresent(heading -> columns.put(slot, heading));
    }
  }

  private Optional<Heading> named(String typed, String option) {
    ToIntFunction<Heading> rank = heading -> heading.rank(typed);
    int best = headings.stream().mapToInt(rank).min().orElseThrow();
    if (best == Heading.NO_MATCH) {
      problems.add(TEXTS.get("column.unknown", place(), typed, option, listed()));
      return Optional.empty();
    }
    List<Heading> fitting = headings.stream().filter(h -> rank.applyAsInt(h) == best).toList();
    if (fitting.size() > 1) {
      problems.add(TEXTS.get("column.twice", place(), typed));
    }
    return Optional.of(fitting.get(0));
  }

  /** Gives out the columns from the best fit down, each to one slot. */
  private void match(List<TemplateInput> slots, Map<TemplateInput, Heading> found) {
    List<Match> matches = new ArrayList<>();
    for (TemplateInput slot : slots) {
      List<String> names = Heading.namesOf(slot);
      for (Heading heading : headings) {
        int rank = heading.rank(names);
        if (rank != Heading.NO_MATCH
            && !(heading.equals(by) && slot.shape() != TemplateInput.Shape.CELL)) {
          matches.add(new Match(slot, heading, rank));
        }
      }
    }
    matches.sort(
        Comparator.comparingInt(Match::rank)
            .thenComparing(match -> match.slot().shape() == TemplateInput.Shape.CELL));
    Set<Heading> taken = new HashSet<>(found.values());
    Map<TemplateInput, Match> chosen = new HashMap<>();
    for (Match match : matches) {
      if (!chosen.containsKey(match.slot()) && taken.add(match.heading())) {
        chosen.put(match.slot(), match);
        found.put(match.slot(), match.heading());
      }
    }
    for (Match rival : matches) {
      Match winner = taken.contains(rival.heading()) ? null : chosen.remove(rival.slot());
      if (winner != null) {
        reportRival(winner, rival);
      }
    }
  }

  private void reportRival(Match winner, Match rival) {
    String name = winner.slot().name();
    String first = MessageLists.brief(winner.heading().text());
    String second = MessageLists.brief(rival.heading().text());
    if (rival.rank() > winner.rank()) {
      notes.add(TEXTS.get("column.preferred", sheet.place(), name, first, second));
    } else if (winner.heading().text().equals(rival.heading().text())) {
      problems.add(TEXTS.get("column.twice", place(), first));
    } else {
      problems.add(TEXTS.get("column.rivals", place(), name, first, second));
    }
  }

  DataSheet sheet() {
    return sheet;
  }

  /** Its position among the sheet's rows. */
  int index() {
    return index;
  }

  DataRow row() {
    return row;
  }

  /** In the slots' order. */
  Map<TemplateInput, Heading> columns() {
    return columns;
  }

  Optional<Heading> by() {
    return Optional.ofNullable(by);
  }

  List<Message> problems() {
    return problems;
  }

  List<Message> notes() {
    return notes;
  }

  /** Whether a slot or --by reads this column. */
  boolean uses(int column) {
    return (by != null && by.column() == column)
        || columns.values().stream().anyMatch(heading -> heading.column() == column);
  }

  /** How like the header this row is. A table's column counts for more than a parameter. */
  int score() {
    int slots =
        columns.keySet().stream()
            .mapToInt(s -> s.shape() == TemplateInput.Shape.CELL ? 2 : 3)
            .sum();
    return slots + (by == null ? 0 : 1);
  }

  Message place() {
    return sheet.place(row.number());
  }

  /** A cell under this header. A column without a heading goes by its letter. */
  Message place(int rowNumber, int column) {
    return language -> sheet.place(rowNumber, name(column)).in(language);
  }

  String name(int column) {
    return row.get(column).isBlank()
        ? DataSheet.letters(column)
        : MessageLists.brief(row.get(column).shown());
  }

  /** The headings, for a message. */
  String listed() {
    return MessageLists.quoted(headings.stream().map(Heading::text).toList());
  }
}
