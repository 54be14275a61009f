package org.popsheet.workbook.classroom.grade.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.classroom.handout.roster.PersonMatcher;
import org.popsheet.workbook.classroom.handout.roster.Platform;
import org.popsheet.workbook.classroom.handout.roster.Roster;
import org.popsheet.workbook.classroom.handout.roster.RosterHeader;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;

/**
 * The teacher's own class list, with one column to fill with marks. They are scaled to its maximum
 * and written with its decimal mark; every other cell stays, but an empty one for feedback.
 */
public final class Gradebook {
  static final Texts TEXTS = Texts.of(Gradebook.class, "gradebook");

  /** What Moodle and Canvas show of a mark. */
  private static final int DECIMALS = 2;

  private static final Pattern DECIMAL = Pattern.compile("\\d+([.,])\\d+");

  private final Path file;
  private final Roster roster;
  private final RosterHeader header;
  private final int column;
  private final boolean isOnlyEmptyColumn;
  private final char decimalMark;

  /**
   * What is known of one student.
   *
   * @param score null if there is none
   * @param feedback a line for the student, or null
   */
  public record Line(
      String student,
      Person person,
      @Nullable Double score,
      int outOf,
      @Nullable Message feedback) {}

  /** Reads a list, or refuses it if it has no one column for the marks, or no maximum for that. */
  public Gradebook(Path file, @Nullable String heading) {
    this.file = file;
    roster = Roster.read(file, note -> {});
    header = headerOf(roster);
    MarkColumns columns = new MarkColumns(roster, header);
    column = columns.choose(heading);
    isOnlyEmptyColumn = heading == null && columns.likely().size() > 1;
    decimalMark = decimalMark();
    roster.entries().forEach(this::maximum);
  }

  private static RosterHeader headerOf(Roster roster) {
    RosterHeader header = roster.header();
    if (header == null) {
      throw Refusal.of(TEXTS, "noHeader", roster.sheet().place());
    }
    return header;
  }

  /**
   * The headings of the columns that are likely to be for marks. With one or none, none is needed.
   */
  public static List<String> headings(Path file) {
    Roster roster = Roster.read(file, note -> {});
    RosterHeader header = headerOf(roster);
    return new MarkColumns(roster, header).likely().stream().map(header::heading).toList();
  }

  public List<Person> people() {
    return roster.people();
  }

  private String maximumText(Roster.Entry entry) {
    DataRow maximums = roster.maximums();
    return (maximums == null
            ? entry.row().get(header.column(List.of("maximumgrade", "notamaxima")))
            : maximums.get(column))
        .shown();
  }

  /** The greatest mark for a row. Only a plain list may have none. */
  private OptionalDouble maximum(Roster.Entry entry) {
    OptionalDouble maximum =
        NumberParser.parse(
            maximumText(entry), decimalMark == ',' ? DecimalMark.COMMA : DecimalMark.POINT);
    if (maximum.orElse(0) > 0) {
      return maximum;
    } else if (roster.platform() != Platform.NONE) {
      throw Refusal.of(TEXTS, "noMaximum", roster.sheet().place(), header.heading(column));
    }
    return OptionalDouble.empty();
  }

  /** That of the maximum, or of any other number, or else the one that goes with the separator. */
  private char decimalMark() {
    return Stream.concat(
            roster.entries().stream().map(this::maximumText),
            roster.entries().stream()
                .flatMap(entry -> entry.row().cells().stream())
                .map(DataCell::shown))
        .map(DECIMAL::matcher)
        .filter(Matcher::matches)
        .map(number -> number.group(1).charAt(0))
        .findFirst()
        .orElse(roster.sheet().isSeparatedBy(';') ? ',' : '.');
  }

  /** The list with the marks in it. {@code problems} hears of each mark that has no row. */
  public OutputFiles.Content filled(
      List<Line> lines, Language language, Consumer<Message> notes, Consumer<Message> problems) {
    CsvTable table = new CsvTable(file, roster.sheet());
    int target = column;
    String heading = header.heading(column);
    if (isOnlyEmptyColumn) {
      notes.accept(TEXTS.get("column.onlyEmpty", roster.sheet().place(), heading));
    } else if (column < 0) {
      target =
          Math.max(
              header.row().width(),
              roster.entries().stream().mapToInt(entry -> entry.row().width()).max().orElse(0));
      heading = TEXTS.get("column.added").in(language);
      table.set(header.row().number(), target, heading);
      for (Roster.Entry entry : roster.entries()) {
        table.set(entry.row().number(), target, "");
      }
    }
    Map<Integer, Integer> lineOfRow =
        PersonMatcher.certain(people(), lines.stream().map(Line::person).toList());
    int feedbackColumn = header.column(List.of("feedbackcomments", "comentariosdefeedback"));
    for (int i = 0; i < roster.entries().size(); i++) {
      Roster.Entry entry = roster.entries().get(i);
      int row = entry.row().number();
      Integer index = lineOfRow.get(i);
      if (index == null) {
        notes.accept(TEXTS.get("noResult", roster.sheet().place(row), entry.person().name()));
        continue;
      }
      Line line = lines.get(index);
      if (line.score() != null) {
        table.set(row, target, mark(entry, line.score(), line.outOf(), heading, notes));
      }
      if (line.feedback() != null
          && feedbackColumn >= 0
          && entry.row().get(feedbackColumn).isBlank()) {
        table.set(row, feedbackColumn, line.feedback().in(language));
      }
    }
    Set<Integer> entered = Set.copyOf(lineOfRow.values());
    IntStream.range(0, lines.size())
        .filter(i -> !entered.contains(i) && lines.get(i).score() != null)
        .forEach(
            i ->
                problems.accept(
                    TEXTS.get("noRow", roster.sheet().place(), lines.get(i).student())));
    return table::writeTo;
  }

  private String mark(
      Roster.Entry entry, double score, int outOf, String heading, Consumer<Message> notes) {
    OptionalDouble given = maximum(entry);
    if (given.isEmpty()) {
      notes.accept(TEXTS.get("unscaled", roster.sheet().place(), heading, outOf));
    }
    double maximum = given.orElse(outOf);
    // Moodle passes over a mark that rounding has taken above the maximum.
    String mark =
        BigDecimal.valueOf(score / outOf * maximum)
            .setScale(DECIMALS, RoundingMode.HALF_UP)
            .min(BigDecimal.valueOf(maximum).setScale(DECIMALS, RoundingMode.DOWN))
            .toPlainString()
            .replace('.', decimalMark);
    String before = entry.row().get(column).shown();
    if (!before.matches("-?") && !before.equals(mark)) {
      notes.accept(
          TEXTS.get(
              "replaced",
              roster.sheet().place(entry.row().number()),
              entry.person().name(),
              before,
              mark));
    }
    return mark;
  }
}
