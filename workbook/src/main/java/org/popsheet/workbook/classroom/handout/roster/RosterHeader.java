package org.popsheet.workbook.classroom.handout.roster;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/** The row of a class list that says which columns hold the names and the ids. */
public record RosterHeader(DataRow row) {
  /** A title and a few lines about the class may stand above the header. */
  static final int MAX_ROWS_ABOVE = 20;

  // Headings in lower case and without accents or spaces, the best first.
  private static final List<String> FULL_NAMES =
      headings("fullname nomecompleto studentname nomedoaluno nomedoalunoa nomedoestudante");
  private static final List<String> OTHER_NAMES =
      headings(
          "name names nome nomes firstname givenname primeironome student students aluno alunos"
              + " aluna alunoa estudante estudantes discente pupil");
  private static final List<String> SURNAMES =
      headings("lastname surname familyname sobrenome apelido");
  private static final List<String> EMAILS =
      headings("emailaddress enderecodeemail email studentemail emaildoaluno");
  private static final List<String> NUMBERS =
      headings(
          "sisuserid idnumber numerodeidentificacao matricula studentid studentnumber ra nusp id");
  private static final List<String> MOODLE_IDS = headings("identifier identificador");

  private static List<String> headings(String words) {
    return List.of(words.split(" "));
  }

  /** The position of the header among the sheet's rows, or -1 if it has none. */
  static int indexIn(DataSheet sheet) {
    Comparator<RosterHeader> better =
        Comparator.<RosterHeader>comparingInt(header -> header.knownColumns().size())
            .thenComparingInt(header -> header.row.cells().size());
    int best = -1;
    for (int i = 0; i < Math.min(sheet.size(), MAX_ROWS_ABOVE); i++) {
      RosterHeader header = new RosterHeader(sheet.row(i));
      if (header.identifiesStudents()
          && !header.isRole(sheet)
          && (best < 0 || header.replaces(new RosterHeader(sheet.row(best)), better))) {
        best = i;
      }
    }
    return best;
  }

  /** Of two lone words the second is the header and the first a title: "Students", then "Name". */
  private boolean replaces(RosterHeader earlier, Comparator<RosterHeader> better) {
    int order = better.compare(this, earlier);
    return order > 0 || (order == 0 && row.cells().size() == 1 && !isRepeatedIn(earlier.row));
  }

  private boolean identifiesStudents() {
    return !nameColumns().isEmpty() || column(MOODLE_IDS) >= 0 || column(EMAILS) >= 0;
  }

  /**
   * Whether the word that looks like a heading is a value, as "Student" is in a column of roles.
   */
  private boolean isRole(DataSheet sheet) {
    List<Integer> known = knownColumns();
    int column = known.get(0);
    return known.size() == 1
        && IntStream.range(0, Math.min(sheet.size(), MAX_ROWS_ABOVE))
            .mapToObj(sheet::row)
            .filter(other -> other.cells().size() > 1 && !isRepeatedIn(other))
            .anyMatch(other -> other.get(column).equals(row.get(column)));
  }

  /** Whether a row is this header again, as at the top of a printed page. */
  boolean isRepeatedIn(DataRow other) {
    return other.cells().equals(row.cells());
  }

  public String heading(int column) {
    return row.get(column).shown();
  }

  /** The column under the first of these folded headings that there is, or -1. */
  public int column(List<String> wanted) {
    for (String heading : wanted) {
      for (int column : row.columns()) {
        if (Words.fold(heading(column)).equals(heading)) {
          return column;
        }
      }
    }
    return -1;
  }

  /** The columns that hold names and ids. */
  public List<Integer> knownColumns() {
    return Stream.of(FULL_NAMES, OTHER_NAMES, SURNAMES, EMAILS, NUMBERS, MOODLE_IDS)
        .map(this::column)
        .filter(column -> column >= 0)
        .toList();
  }

  /** The column of names, and that of surnames if they are apart. */
  List<Integer> nameColumns() {
    return column(FULL_NAMES) >= 0
        ? List.of(column(FULL_NAMES))
        : Stream.of(column(OTHER_NAMES), column(SURNAMES)).filter(column -> column >= 0).toList();
  }

  int emailColumn() {
    return column(EMAILS);
  }

  int numberColumn() {
    int column = column(NUMBERS);
    return column == platformIdColumn() ? -1 : column;
  }

  int platformIdColumn() {
    return isCanvas() ? column(List.of("id")) : column(MOODLE_IDS);
  }

  boolean isCanvas() {
    return Stream.of("student", "id", "section").allMatch(word -> column(List.of(word)) >= 0);
  }
}
