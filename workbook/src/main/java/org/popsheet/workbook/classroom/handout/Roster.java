package org.popsheet.workbook.classroom.handout;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.Refusal;

/** Reads the students' names from a class list, with or without a header and other columns. */
public final class Roster {
  private static final int MAX_STUDENTS = 10_000;
  private static final int MAX_HEADER_ROWS = 10;

  /** Best first, in lower case and without accents or spaces. */
  private static final List<String> NAME_HEADINGS =
      List.of(
          "fullname nomecompleto studentname nomedoaluno nomedoalunoa nomedoestudante name names nome nomes firstname givenname student students aluno alunos aluna alunoa estudante estudantes discente pupil"
              .split(" "));

  /** So many of the first headings mean the whole name, which needs no surname added. */
  private static final int FULL_NAME_HEADINGS = 2;

  private static final Set<String> SURNAME_HEADINGS =
      Set.of("lastname", "surname", "familyname", "sobrenome", "apelido");

  private Roster() {}

  /** The names, each different from the others. */
  public static List<String> read(Path file, Consumer<Message> notes) {
    DataFile book = InputFiles.read(file);
    List<DataSheet> sheets = book.candidates(null);
    DataSheet sheet = sheets.get(0);
    if (sheets.size() > 1) {
      notes.accept(HandoutTexts.TEXTS.get("roster.sheet", sheet.place()));
    }
    if (sheet.size() > MAX_STUDENTS + MAX_HEADER_ROWS) {
      throw Refusal.of(HandoutTexts.TEXTS, "roster.long", sheet.place(), MAX_STUDENTS);
    }
    int header = Math.min(sheet.size(), MAX_HEADER_ROWS) - 1;
    while (header >= 0 && nameColumns(sheet.row(header)).isEmpty()) {
      header--;
    }
    List<String> names = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int i = header + 1; i < sheet.size(); i++) {
      String name = name(sheet, header < 0 ? null : sheet.row(header), sheet.row(i));
      if (name.isEmpty()) {
        throw Refusal.of(HandoutTexts.TEXTS, "roster.empty", sheet.place(sheet.row(i).number()));
      }
      String distinct = name;
      while (seen.merge(distinct, 1, Integer::sum) > 1) {
        distinct = name + " (" + seen.get(distinct) + ")";
      }
      if (!distinct.equals(name)) {
        notes.accept(
            HandoutTexts.TEXTS.get(
                "roster.twice", sheet.place(sheet.row(i).number()), name, distinct));
      }
      names.add(distinct);
    }
    if (names.isEmpty()) {
      throw Refusal.of(HandoutTexts.TEXTS, "roster.nobody", sheet.place());
    }
    return names;
  }

  /** The column of names, and that of surnames if they are apart; none if the row is no header. */
  private static List<Integer> nameColumns(DataRow row) {
    IntFunction<String> heading = column -> Words.fold(row.get(column).shown());
    for (String wanted : NAME_HEADINGS) {
      for (int column : row.columns()) {
        if (heading.apply(column).equals(wanted)) {
          IntStream surnames =
              IntStream.of(row.columns())
                  .filter(
                      c ->
                          NAME_HEADINGS.indexOf(wanted) >= FULL_NAME_HEADINGS
                              && SURNAME_HEADINGS.contains(heading.apply(c)));
          return IntStream.concat(IntStream.of(column), surnames).boxed().toList();
        }
      }
    }
    return List.of();
  }

  private static String name(DataSheet sheet, @Nullable DataRow header, DataRow row) {
    String name;
    // In a file of one column, a comma is part of the name: Silva, Ana.
    if (header != null && !(sheet.isText() && header.width() == 1)) {
      name =
          nameColumns(header).stream()
              .map(column -> row.get(column).shown())
              .collect(Collectors.joining(" "));
    } else {
      List<String> words =
          row.cells().stream()
              .map(DataCell::shown)
              .filter(text -> !text.matches("(?s).*[@\\d].*"))
              .toList();
      name = words.isEmpty() ? row.cells().get(0).shown() : String.join(", ", words);
    }
    // The draws follow from the name, so two ways of typing it must give one name.
    return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\s\\p{Z}]+", " ").strip();
  }
}
