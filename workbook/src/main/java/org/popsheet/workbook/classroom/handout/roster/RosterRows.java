package org.popsheet.workbook.classroom.handout.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/** Reads one row of a class list: the student on it, or that it is no student's. */
final class RosterRows {
  /** What Canvas and Classroom call the row that has each assignment's maximum. */
  private static final Pattern MAXIMUM = Pattern.compile("points(possible)?|pontos(possiveis)?");

  /** Other rows that stand among the names, by their label without accents, spaces or digits. */
  private static final Pattern LABEL =
      Pattern.compile(
          "date|data|(sub|grand)?tota(l|ls|is)(geral|dealunos|students|alunos)?|sum|soma|mean"
              + "|(class|overall)?average|media(geral|daturma)?"
              + "|studenttest|teststudent|alunoteste|alunodeteste|testealuno");

  /** What no name looks like: a comment after "#", "Source: the registry", or a line of dashes. */
  private static final Pattern REMARK =
      Pattern.compile("(?s)#\\D.*|.*:\\s.*|[\\p{Punct}\\p{Pd} ]+");

  private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s]+");
  private static final Pattern PARTICIPANT = Pattern.compile("(?i)particip\\p{L}*\\s*(\\d+)");

  private final DataSheet sheet;
  private final @Nullable RosterHeader header;
  private final List<Integer> nameColumns;
  private final int emailColumn;
  private final int numberColumn;
  private final int platformIdColumn;
  private final boolean isCanvas;

  RosterRows(DataSheet sheet, @Nullable RosterHeader header) {
    this.sheet = sheet;
    this.header = header;
    nameColumns = header == null ? List.of() : header.nameColumns();
    emailColumn = header == null ? -1 : header.emailColumn();
    numberColumn = header == null ? -1 : header.numberColumn();
    platformIdColumn = header == null ? -1 : header.platformIdColumn();
    isCanvas = header != null && header.isCanvas();
  }

  /**
   * The row's name and ids. Where there is no name, as under blind marking, an id stands for it.
   */
  Person person(DataRow row) {
    String email = email(row);
    String identifier = id(row.get(platformIdColumn));
    Matcher participant = PARTICIPANT.matcher(identifier);
    String platformId =
        participant.matches()
            ? participant.group(1)
            : isCanvas && identifier.matches("\\d+") ? identifier : "";
    String number = id(row.get(numberColumn));
    if (number.isEmpty() && platformId.isEmpty()) {
      number = identifier;
    }
    String name =
        Stream.of(name(row), identifier, email).filter(s -> !s.isEmpty()).findFirst().orElse("");
    return new Person(name, email, number.matches(".*\\d.*") ? number : "", platformId);
  }

  boolean isMaximum(DataRow row) {
    return MAXIMUM.matcher(label(row)).matches();
  }

  /** Whether the row is a total, a remark, the header again, or one of a platform's own. */
  boolean isNoStudent(DataRow row, Person person) {
    return isMaximum(row)
        || (LABEL.matcher(label(row)).matches() && person.email().isEmpty())
        || (REMARK.matcher(person.name()).matches() && person.ids().isEmpty())
        || (header != null && header.isRepeatedIn(row))
        || (isCanvas && person.name().isEmpty());
  }

  private String label(DataRow row) {
    String name = name(row);
    return Words.fold(name.isEmpty() ? row.cells().get(0).shown() : name).replaceAll("\\d", "");
  }

  private String email(DataRow row) {
    return (header == null ? row.cells().stream() : Stream.of(row.get(emailColumn)))
        .map(cell -> cell.shown().toLowerCase(Locale.ROOT))
        .filter(text -> EMAIL.matcher(text).matches())
        .findFirst()
        .orElse("");
  }

  private String name(DataRow row) {
    // In a file of one column, a comma is part of the name: Silva, Ana.
    if (header != null && !(sheet.isText() && header.row().width() == 1)) {
      return text(
          nameColumns.stream()
              .map(column -> row.get(column).shown())
              .collect(Collectors.joining(" ")));
    }
    List<String> words =
        row.cells().stream()
            .map(DataCell::shown)
            .filter(text -> !text.matches("(?s).*[@\\d].*"))
            .toList();
    return text(words.isEmpty() ? row.cells().get(0).shown() : String.join(", ", words));
  }

  /** A program that takes a column of ids for numbers writes 501 as 501.0. */
  private static String id(DataCell cell) {
    return text(cell.shown()).replaceFirst("^(\\d+)[.,]0$", "$1");
  }

  /** The draws may follow from a name, so two ways of typing it must give one name. */
  private static String text(String typed) {
    return Normalizer.normalize(typed, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ").strip();
  }
}
