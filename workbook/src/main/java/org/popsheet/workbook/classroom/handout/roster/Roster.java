package org.popsheet.workbook.classroom.handout.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.Refusal;

/**
 * A class list: a column of names, with or without a header and other columns, or an export from
 * Moodle, Canvas or Classroom. Every row that is left out is named in a note.
 *
 * @param maximums the row that gives each assignment's greatest mark, if there is one
 */
public record Roster(
    DataSheet sheet,
    @Nullable RosterHeader header,
    @Nullable DataRow maximums,
    List<Entry> entries) {
  private static final Texts TEXTS = Texts.of(Roster.class, "roster");
  private static final int MAX_STUDENTS = 10_000;

  /** A student, and the row that lists them. */
  public record Entry(Person person, DataRow row) {}

  public static Roster read(Path file, Consumer<Message> notes) {
    List<DataSheet> sheets = InputFiles.read(file).candidates(null);
    DataSheet sheet =
        sheets.stream()
            .filter(one -> RosterHeader.indexIn(one) >= 0)
            .findFirst()
            .orElse(sheets.get(0));
    if (sheets.size() > 1) {
      notes.accept(TEXTS.get("sheet", sheet.place()));
    }
    if (sheet.size() > MAX_STUDENTS + RosterHeader.MAX_ROWS_ABOVE) {
      throw Refusal.of(TEXTS, "long", sheet.place(), MAX_STUDENTS);
    }
    int headerIndex = RosterHeader.indexIn(sheet);
    RosterHeader header = headerIndex < 0 ? null : new RosterHeader(sheet.row(headerIndex));
    RosterRows rows = new RosterRows(sheet, header);
    List<Entry> entries = new ArrayList<>();
    DataRow maximums = null;
    for (int i = 0; i < sheet.size(); i++) {
      DataRow row = sheet.row(i);
      Person person = rows.person(row);
      if (i == headerIndex) {
        continue;
      }
      if (i < headerIndex || rows.isNoStudent(row, person)) {
        maximums = rows.isMaximum(row) ? row : maximums;
        notes.accept(TEXTS.get("skipped", sheet.place(row.number()), row.cells().get(0).shown()));
      } else if (person.name().isEmpty()) {
        throw Refusal.of(TEXTS, "empty", sheet.place(row.number()));
      } else {
        entries.add(new Entry(person, row));
        if (sheet.isHidden(i)) {
          notes.accept(TEXTS.get("hidden", sheet.place(row.number()), person.name()));
        }
      }
    }
    if (entries.isEmpty()) {
      throw Refusal.of(TEXTS, "nobody", sheet.place());
    }
    if (header == null) {
      Entry first = entries.get(0);
      notes.accept(
          TEXTS.get("noHeading", sheet.place(first.row().number()), first.person().name()));
    }
    return new Roster(sheet, header, maximums, withUsableIds(sheet, entries, notes));
  }

  /** Each student once, and only with ids that are theirs alone. */
  private static List<Entry> withUsableIds(
      DataSheet sheet, List<Entry> listed, Consumer<Message> notes) {
    Set<Person> seen = new HashSet<>();
    List<Entry> entries = new ArrayList<>();
    boolean usuallyHasId =
        2 * listed.stream().filter(entry -> !entry.person().ids().isEmpty()).count()
            > listed.size();
    for (Entry entry : listed) {
      Person person = entry.person();
      Message place = sheet.place(entry.row().number());
      if (!person.ids().isEmpty() && !seen.add(person)) {
        notes.accept(TEXTS.get("repeated", place, person.name()));
        continue;
      } else if (person.ids().isEmpty() && usuallyHasId) {
        notes.accept(TEXTS.get("noId", place, person.name()));
      }
      entries.add(entry);
    }
    UnaryOperator<String> email = ifUnique(entries, Person::email);
    UnaryOperator<String> platformId = ifUnique(entries, Person::platformId);
    UnaryOperator<String> number =
        countsRows(entries) ? id -> "" : ifUnique(entries, Person::number);
    return entries.stream()
        .map(
            entry ->
                new Entry(
                    new Person(
                        entry.person().name(),
                        email.apply(entry.person().email()),
                        number.apply(entry.person().number()),
                        platformId.apply(entry.person().platformId())),
                    entry.row()))
        .toList();
  }

  private static UnaryOperator<String> ifUnique(List<Entry> entries, Function<Person, String> id) {
    Map<String, Long> counts =
        entries.stream()
            .collect(
                Collectors.groupingBy(entry -> id.apply(entry.person()), Collectors.counting()));
    return value -> counts.getOrDefault(value, 0L) > 1 ? "" : value;
  }

  /** Numbers that run 1, 2, 3 down the list pass to other students when somebody joins. */
  private static boolean countsRows(List<Entry> entries) {
    return IntStream.range(0, entries.size())
        .allMatch(i -> entries.get(i).person().number().matches("0*" + (i + 1)));
  }

  public List<Person> people() {
    return entries.stream().map(Entry::person).toList();
  }

  public Platform platform() {
    if (header == null || people().stream().allMatch(person -> person.platformId().isEmpty())) {
      return Platform.NONE;
    }
    return header.isCanvas() ? Platform.CANVAS : Platform.MOODLE;
  }
}
