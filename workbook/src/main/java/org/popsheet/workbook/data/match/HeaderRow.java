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
import org.popsheet.workbook.io.Advice;

/** One row of a sheet taken as its header, with the column matched to each template input. */
final class HeaderRow {
  /** The weights in {@link #score}: a table's column counts for more than a parameter. */
  private static final int COLUMN_SCORE = 3;

  private static final int PARAMETER_SCORE = 2;
  private static final int GROUP_SCORE = 1;

  private record Match(TemplateInput input, Heading heading, int rank) {}

  private final DataSheet sheet;
  private final int index;
  private final DataRow row;
  private final List<Heading> headings;
  private final Map<TemplateInput, Heading> columns = new LinkedHashMap<>();
  private final @Nullable Heading by;
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  /** Matches a row's cells to {@code inputs}, of which {@code mapped} have their columns named. */
  HeaderRow(
      DataSheet sheet,
      int index,
      List<TemplateInput> inputs,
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
        (input, typed) -> named(typed, "--map").ifPresent(heading -> found.put(input, heading)));
    match(inputs.stream().filter(input -> !mapped.containsKey(input)).toList(), found);
    for (TemplateInput input : inputs) {
      Optional.ofNullable(found.get(input)).ifPresent(heading -> columns.put(input, heading));
    }
  }

  private Optional<Heading> named(String typed, String option) {
    ToIntFunction<Heading> rank = heading -> heading.rank(typed);
    int best = headings.stream().mapToInt(rank).min().orElseThrow();
    if (best == Heading.NO_MATCH) {
      problems.add(TEXTS.get("column.unknown", place(), typed, option, listedHeadings()));
      return Optional.empty();
    }
    List<Heading> fitting = headings.stream().filter(h -> rank.applyAsInt(h) == best).toList();
    if (fitting.size() > 1) {
      problems.add(TEXTS.get("column.twice", place(), typed));
    }
    return Optional.of(fitting.get(0));
  }

  /** Gives out the columns from the best fit down, each to one input. */
  private void match(List<TemplateInput> inputs, Map<TemplateInput, Heading> found) {
    List<Match> matches = new ArrayList<>();
    for (TemplateInput input : inputs) {
      List<String> names = Heading.namesOf(input);
      for (Heading heading : headings) {
        int rank = heading.rank(names);
        if (rank != Heading.NO_MATCH
            && !(heading.equals(by) && input.shape() != TemplateInput.Shape.CELL)) {
          matches.add(new Match(input, heading, rank));
        }
      }
    }
    matches.sort(
        Comparator.comparingInt(Match::rank)
            .thenComparing(match -> match.input().shape() == TemplateInput.Shape.CELL));
    Set<Heading> taken = new HashSet<>(found.values());
    Map<TemplateInput, Match> chosen = new HashMap<>();
    for (Match match : matches) {
      if (!chosen.containsKey(match.input()) && taken.add(match.heading())) {
        chosen.put(match.input(), match);
        found.put(match.input(), match.heading());
      }
    }
    for (Match rival : matches) {
      Match winner = taken.contains(rival.heading()) ? null : chosen.remove(rival.input());
      if (winner != null) {
        reportRival(winner, rival);
      }
    }
  }

  private void reportRival(Match winner, Match rival) {
    String name = winner.input().name();
    String first = MessageLists.shortened(winner.heading().text());
    String second = MessageLists.shortened(rival.heading().text());
    if (rival.rank() > winner.rank()) {
      notes.add(
          Advice.of(List.of(), TEXTS, "column.preferred", sheet.place(), name, first, second));
    } else if (winner.heading().text().equals(rival.heading().text())) {
      problems.add(TEXTS.get("column.twice", place(), first));
    } else {
      problems.add(Advice.of(List.of(), TEXTS, "column.rivals", place(), name, first, second));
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

  /** In the inputs' order. */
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

  /** Whether an input or --by reads this column. */
  boolean uses(int column) {
    return (by != null && by.column() == column)
        || columns.values().stream().anyMatch(heading -> heading.column() == column);
  }

  /** How like the header this row is. */
  int score() {
    int inputScore =
        columns.keySet().stream()
            .mapToInt(s -> s.shape() == TemplateInput.Shape.CELL ? PARAMETER_SCORE : COLUMN_SCORE)
            .sum();
    return inputScore + (by == null ? 0 : GROUP_SCORE);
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
        : MessageLists.shortened(row.get(column).shown());
  }

  /** The headings, for a message. */
  String listedHeadings() {
    return MessageLists.quoted(headings.stream().map(Heading::text).toList());
  }
}
