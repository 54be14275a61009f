package org.popsheet.workbook.classroom.grade.gradebook;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.classroom.handout.roster.Platform;
import org.popsheet.workbook.classroom.handout.roster.Roster;
import org.popsheet.workbook.classroom.handout.roster.RosterHeader;
import org.popsheet.workbook.io.Refusal;

/** Finds the columns of a class list that could take an assignment's marks. */
record MarkColumns(Roster roster, RosterHeader header) {
  private static final Texts TEXTS = Gradebook.TEXTS;

  /** Canvas ends an assignment's heading with its id: "Week 3 (12345)". */
  private static final Pattern CANVAS_ID = Pattern.compile("\\s*\\(\\d+\\)$");

  /** The other columns of Moodle's gradebook export, and its totals, which cannot be imported. */
  private static final Pattern NOT_FOR_MARKS =
      Pattern.compile(
          "institution|instituicao|department|departamento|lastdownloaded.*|ultimodownload.*"
              + "|coursetotal.*|totaldocurso.*|overallgrade|notageral");

  /** The columns that a user may choose. */
  List<Integer> all() {
    if (roster.platform() == Platform.MOODLE) {
      return Stream.of(header.column(List.of("grade", "nota")))
          .filter(column -> column >= 0)
          .toList();
    }
    List<Integer> known = header.knownColumns();
    return IntStream.of(header.row().columns())
        .filter(column -> !known.contains(column))
        .filter(
            column ->
                roster.platform() == Platform.CANVAS
                    ? CANVAS_ID.matcher(header.heading(column)).find()
                    : !NOT_FOR_MARKS.matcher(Words.fold(header.heading(column))).matches())
        .boxed()
        .toList();
  }

  /**
   * Those among which to choose. A plain list's filled columns are not offered: they may be
   * anything.
   */
  List<Integer> likely() {
    boolean plain = roster.platform() == Platform.NONE && roster.maximums() == null;
    return all().stream().filter(column -> !plain || isEmpty(column)).toList();
  }

  private boolean isEmpty(int column) {
    return roster.entries().stream()
        .allMatch(entry -> entry.row().get(column).shown().matches("-?"));
  }

  /**
   * The column with this heading; with none, the only likely one, or the only one without marks. It
   * is -1 if one is to be added.
   */
  int choose(@Nullable String heading) {
    List<Integer> found = heading == null ? likely() : headed(heading);
    Message place = roster.sheet().place();
    List<Integer> empty = found.stream().filter(this::isEmpty).toList();
    if (found.size() == 1) {
      return found.get(0);
    } else if (heading == null && empty.size() == 1) {
      return empty.get(0);
    } else if (heading == null && found.isEmpty() && roster.platform() == Platform.NONE) {
      return -1;
    } else if (all().isEmpty()) {
      throw Refusal.of(TEXTS, "column.none", place);
    }
    throw heading != null && found.isEmpty()
        ? Refusal.of(TEXTS, "column.unknown", place, heading, listed(all()))
        : Refusal.of(TEXTS, "column.which", place, listed(found));
  }

  private List<Integer> headed(String wanted) {
    List<Integer> exact =
        all().stream().filter(column -> header.heading(column).equals(wanted)).toList();
    Predicate<String> isWanted = text -> Words.fold(text).equals(Words.fold(wanted));
    return !exact.isEmpty()
        ? exact
        : all().stream()
            .filter(
                column ->
                    isWanted.test(header.heading(column))
                        || isWanted.test(
                            CANVAS_ID.matcher(header.heading(column)).replaceFirst("")))
            .toList();
  }

  private String listed(List<Integer> columns) {
    return columns.stream()
        .map(column -> '"' + header.heading(column) + '"')
        .collect(Collectors.joining(", "));
  }
}
