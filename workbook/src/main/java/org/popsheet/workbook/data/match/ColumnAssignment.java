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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Advice;

/** Gives out one row's headings to a template's inputs: as --map says, and then by the best fit. */
final class ColumnAssignment {
  private static final Pattern COLUMN_LETTERS = Pattern.compile("[A-Z]{1,3}");

  private record Match(TemplateInput input, Heading heading, int rank) {}

  private final DataSheet sheet;
  private final DataRow row;
  final List<Heading> headings;
  final @Nullable Heading by;
  final Map<TemplateInput, Heading> found = new HashMap<>();

  /** The next best heading for an input, where no other input took it. */
  final Map<TemplateInput, Heading> rivals = new HashMap<>();

  /** Why an input cannot be given its heading without asking. */
  final Map<TemplateInput, Message> doubts = new LinkedHashMap<>();

  final List<Message> problems = new ArrayList<>();

  ColumnAssignment(
      DataSheet sheet,
      DataRow row,
      List<TemplateInput> inputs,
      Map<TemplateInput, String> mapped,
      @Nullable String by) {
    this.sheet = sheet;
    this.row = row;
    headings =
        Arrays.stream(row.columns()).mapToObj(c -> Heading.of(c, row.get(c).shown())).toList();
    this.by = by == null ? null : named(by, "--by").orElse(null);
    mapped.forEach(
        (input, typed) -> named(typed, "--map").ifPresent(heading -> found.put(input, heading)));
    match(inputs.stream().filter(input -> !mapped.containsKey(input)).toList());
    dropAlternatives(mapped.keySet());
  }

  private Message place() {
    return sheet.place(row.number());
  }

  String listedHeadings() {
    return MessageLists.quoted(headings.stream().map(Heading::text).toList());
  }

  /** A heading comes before a column's letter. */
  private Optional<Heading> named(String typed, String option) {
    ToIntFunction<Heading> rank = heading -> heading.rank(typed);
    int best = headings.stream().mapToInt(rank).min().orElseThrow();
    if (best == Heading.NO_MATCH) {
      Optional<Heading> lettered = lettered(typed.strip());
      if (lettered.isEmpty()) {
        problems.add(
            Advice.of(
                List.of(), TEXTS, "column.unknown", place(), typed, option, listedHeadings()));
      }
      return lettered;
    }
    List<Heading> fitting = headings.stream().filter(h -> rank.applyAsInt(h) == best).toList();
    if (fitting.size() > 1) {
      problems.add(
          Advice.of(
              List.of(),
              TEXTS,
              "column.namedTwice",
              place(),
              typed,
              option,
              MessageLists.plain(lettersOf(fitting))));
    }
    return Optional.of(fitting.get(0));
  }

  /** A row of numbers alone is data, which a letter must not turn into a header. */
  private Optional<Heading> lettered(String typed) {
    if (!COLUMN_LETTERS.matcher(typed).matches()
        || row.cells().stream().allMatch(CellReader::isValue)) {
      return Optional.empty();
    }
    return IntStream.range(0, row.width())
        .filter(c -> DataSheet.letters(c).equals(typed))
        .mapToObj(c -> Heading.of(c, row.get(c).shown()))
        .findFirst();
  }

  private static List<String> lettersOf(List<Heading> headings) {
    return headings.stream().map(heading -> DataSheet.letters(heading.column())).toList();
  }

  private void match(List<TemplateInput> inputs) {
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
            .thenComparing(match -> match.input().shape() == TemplateInput.Shape.CELL)
            .thenComparing(ColumnAssignment::isPersonYears));
    Set<Heading> taken = new HashSet<>(found.values());
    Map<TemplateInput, Match> chosen = new HashMap<>();
    for (Match match : matches) {
      if (!chosen.containsKey(match.input()) && taken.add(match.heading())) {
        chosen.put(match.input(), match);
        found.put(match.input(), match.heading());
      }
    }
    for (Match rival : matches) {
      Match winner = chosen.get(rival.input());
      if (winner != null
          && !taken.contains(rival.heading())
          && (isPersonYears(winner) || !isPersonYears(rival))) {
        chosen.remove(rival.input());
        rivals.put(rival.input(), rival.heading());
        if (rival.rank() == winner.rank()) {
          doubts.put(rival.input(), doubt(rival.input(), winner.heading(), rival.heading()));
        }
      }
    }
  }

  /** In a life table lx is the survivors, and Lx beside it the years that they live. */
  private static boolean isPersonYears(Match match) {
    return match.input().is(Rule.SURVIVORS)
        && match.heading().isOnly("lx", match.input())
        && match.heading().text().contains("L");
  }

  private Advice doubt(TemplateInput input, Heading first, Heading second) {
    boolean same = first.text().equals(second.text());
    List<String> names =
        same ? lettersOf(List.of(first, second)) : List.of(first.text(), second.text());
    return Advice.of(
        new Advice.Choice(Advice.Option.MAP, input.name(), names),
        TEXTS,
        same ? "column.twice" : "column.rivals",
        place(),
        input.name(),
        first.shown(),
        second.shown(),
        names.get(0),
        names.get(1));
  }

  /** Where a file has survivors, its deaths are not read, so a fault in them refuses nothing. */
  private void dropAlternatives(Set<TemplateInput> mapped) {
    List<TemplateInput> either =
        found.keySet().stream().filter(input -> input.is(Rule.EITHER)).toList();
    if (either.stream().anyMatch(input -> !input.is(Rule.OPTIONAL))) {
      boolean chosen = either.stream().anyMatch(mapped::contains);
      for (TemplateInput input : either) {
        if (chosen ? !mapped.contains(input) : input.is(Rule.OPTIONAL)) {
          found.remove(input);
          rivals.remove(input);
          doubts.remove(input);
        }
      }
    }
  }
}
