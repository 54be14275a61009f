package org.popsheet.workbook.classroom.grade;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.Marks.Mark;
import org.popsheet.workbook.classroom.grade.Marks.Verdict;
import org.popsheet.workbook.classroom.handout.Problem;
import org.popsheet.workbook.classroom.handout.Stamp;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.eval.Values;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Styles;
import org.popsheet.workbook.spreadsheet.xlsx.Xml;
import org.popsheet.workbook.template.Filled;
import org.popsheet.workbook.template.Spelling;

/**
 * A student's workbook with the marks on it: a colour on each answer, comments, and a sheet of
 * points.
 */
final class MarkedCopy {
  private static final Texts TEXTS = Grading.TEXTS;
  private static final int MOST_COMMENTS = 500;

  private final Book book;
  private final boolean own;
  private final Language language;
  private int comments;

  private MarkedCopy(Book book, boolean own, Language language) {
    this.book = book;
    this.own = own;
    this.language = language;
  }

  static Book of(
      Submission submission, Problem key, Marks marks, String student, Language language) {
    Book book = submission.whole ? submission.book : rebuilt(key, marks, student, language);
    MarkedCopy copy = new MarkedCopy(book, submission.whole, language);
    for (Mark mark : marks.all()) {
      boolean silent = mark.verdict() == Verdict.RIGHT;
      copy.show(
          mark,
          colour(mark.verdict()),
          silent ? null : TEXTS.get("comment." + mark.verdict(), Grading.shown(mark.right())));
    }
    marks
        .changedInputs()
        .forEach(
            mark ->
                copy.show(
                    mark,
                    colour(Verdict.WRONG),
                    TEXTS.get("comment.changed", Grading.shown(mark.right()))));
    copy.addPoints(marks, student);
    return book;
  }

  /** Of an .ods only the values are read, so they are put into the student's sheet from the key. */
  private static Book rebuilt(Problem key, Marks marks, String student, Language language) {
    Book book = key.book().copy();
    book.forgetValues();
    for (Mark mark : Stream.concat(marks.all().stream(), marks.changedInputs().stream()).toList()) {
      book.empty(book.formulaBlock(mark.cell()));
      book.set(mark.cell(), book.cell(mark.cell()).holding(mark.given().taken(mark.right())));
    }
    Stamp.read(book)
        .ifPresent(stamp -> new Stamp(stamp.id(), false).write(book, student, language));
    Filled.of(new Evaluator(book, 0), List.of(), Spelling.PORTABLE, language);
    return book;
  }

  /** Light enough to read through, and apart also in grey and to the colour-blind. */
  private static String colour(Verdict verdict) {
    return switch (verdict) {
      case RIGHT -> "CDEBE0";
      case FOLLOW_THROUGH -> "CFC2F0";
      case WRONG, EMPTY -> "F2A488";
    };
  }

  private void show(Mark mark, String colour, @Nullable Message comment) {
    Block cell = own ? mark.found() : mark.cell();
    if (cell != null) {
      book.set(cell, Styles.tinted(book, book.cell(cell), colour));
      if (comment != null && comments++ < MOST_COMMENTS) {
        Comments.add(book, book.sheet(cell.sheet()), cell.area(), comment.in(language));
      }
    }
  }

  private void addPoints(Marks marks, String student) {
    Sheet sheet = book.addSheet(TEXTS.get("marks").in(language), false);
    Xml frame = sheet.frame();
    Xml widths = frame.make("cols").plus(width(1, 1, 20), width(2, 6, 14));
    Xml fitted = frame.make("sheetPr").plus(frame.make("pageSetUpPr", "fitToPage", "1"));
    Xml a4 = frame.make("pageSetup", "paperSize", "9", "fitToHeight", "0");
    sheet.setFrame(frame.put(widths, "sheetData").put(fitted, "cols").plus(a4));
    line(sheet, 0, TEXTS.get("score", student, Grading.rounded(marks.score()), marks.outOf()));
    line(sheet, 2, TEXTS.get("question"), TEXTS.get("points"));
    List<Verdict> verdicts = List.of(Verdict.values());
    for (int i = 0; i < verdicts.size(); i++) {
      Cell heading =
          Cell.EMPTY.holding(new StringEval(TEXTS.get("verdict." + verdicts.get(i)).in(language)));
      sheet.set(2, 2 + i, Styles.tinted(book, heading, colour(verdicts.get(i))));
    }
    int row = 3;
    for (Map.Entry<String, List<Mark>> question : marks.questions().entrySet()) {
      line(sheet, row, unused -> question.getKey());
      sheet.set(
          row, 1, Cell.EMPTY.holding(Values.of(Grading.rounded(marks.points(question.getKey())))));
      for (int i = 0; i < verdicts.size(); i++) {
        int count =
            Collections.frequency(
                question.getValue().stream().map(Mark::verdict).toList(), verdicts.get(i));
        sheet.set(row, 2 + i, count == 0 ? Cell.EMPTY : Cell.EMPTY.holding(Values.of(count)));
      }
      row++;
    }
    for (Block cell :
        new Block(sheet.name(), new Area(2, 1, row - 1, 1 + verdicts.size())).cells()) {
      book.set(cell, Styles.centred(book, book.cell(cell)));
    }
    line(sheet, ++row, TEXTS.get("legend"));
    for (Message flag : marks.flags()) {
      line(sheet, ++row, flag);
    }
    if (!own) {
      line(sheet, ++row, TEXTS.get("rebuilt"));
    }
  }

  private static Xml width(int first, int last, int characters) {
    return Xml.of("col", "customWidth", "1")
        .with("min", first)
        .with("max", last)
        .with("width", characters);
  }

  private void line(Sheet sheet, int row, Message... texts) {
    for (int column = 0; column < texts.length; column++) {
      sheet.set(row, column, Cell.EMPTY.holding(new StringEval(texts[column].in(language))));
    }
  }
}
