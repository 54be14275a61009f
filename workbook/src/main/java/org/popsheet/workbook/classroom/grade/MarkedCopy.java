package org.popsheet.workbook.classroom.grade;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.grade.marking.Marks.Correctness;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.classroom.grade.marking.ShownValues;
import org.popsheet.workbook.classroom.grade.submission.Submission;
import org.popsheet.workbook.classroom.handout.ColourLegend;
import org.popsheet.workbook.classroom.handout.OwnerStamp;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellStyles;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.FormulaMode;

/**
 * A student's workbook with the marks on it: a colour on each answer, comments, and a sheet of
 * points.
 */
final class MarkedCopy {
  private static final Texts TEXTS = GradeTexts.TEXTS;
  private static final int MAX_COMMENTS = 500;

  /** A changed input is no mistake, so it has none of the answers' colours. */
  private static final String CHANGED_INPUT_COLOUR = "D0D0D0";

  private static final String A4_PAPER_CODE = "9";

  // The widths of the columns on the sheet of points, in characters.
  private static final int QUESTION_WIDTH = 44;
  private static final int COUNT_WIDTH = 14;

  private final Workbook book;
  private final boolean isStudentsFile;
  private final Language language;
  private int comments;

  private MarkedCopy(Workbook book, boolean isStudentsFile, Language language) {
    this.book = book;
    this.isStudentsFile = isStudentsFile;
    this.language = language;
  }

  static Workbook of(MarkedFile marked, KeyFolder key, Language language) {
    Submission submission = Submission.read(marked.file());
    Marks marks = marked.marks();
    String student = marked.owner().shownName();
    Workbook book =
        submission.isWholeFile()
            ? submission.book()
            : rebuilt(key.worked(marked.owner()), marks, student, language);
    ColourLegend.remove(book);
    MarkedCopy copy = new MarkedCopy(book, submission.isWholeFile(), language);
    for (Mark mark : marks.all()) {
      copy.markCell(
          mark, colour(mark.correctness()), comment(mark, !marks.changedInputs().isEmpty()));
    }
    for (Mark input : submission.isWholeFile() ? marks.changedInputs() : List.<Mark>of()) {
      copy.markCell(
          input, CHANGED_INPUT_COLOUR, TEXTS.get("comment.changed", ShownValues.of(input.right())));
    }
    copy.addPoints(marks, student);
    return book;
  }

  /** With an input changed, a formula that is right no longer shows the answer. */
  private static @Nullable Message comment(Mark mark, boolean inputsChanged) {
    if (mark.verdict() == Marks.Verdict.RIGHT && !inputsChanged) {
      return null;
    }
    return TEXTS.get("comment." + mark.verdict(), ShownValues.of(mark.right()));
  }

  /**
   * An .ods or .xls cannot be written back, so its answers go into the student's sheet from the
   * key.
   */
  private static Workbook rebuilt(
      WorkedProblem key, Marks marks, String student, Language language) {
    Map<SheetArea, ValueEval> given = new HashMap<>();
    for (Mark mark : marks.all()) {
      given.put(mark.cell(), mark.value());
    }
    for (Marks.Reply reply : marks.replies()) {
      given.put(reply.cell().cells().get(0), new StringEval(reply.text()));
    }
    Workbook book = WorkbookCells.withConstants(key.book(), given);
    OwnerStamp.read(book)
        .ifPresent(stamp -> new OwnerStamp(stamp.id(), false).write(book, student, language));
    FilledWorkbook.of(new WorkbookEvaluator(book, 0), List.of(), FormulaMode.PORTABLE, language);
    return book;
  }

  /** Light enough to read through, and apart also in grey and to the colour-blind. */
  private static String colour(Correctness correctness) {
    return switch (correctness) {
      case RIGHT -> "CDEBE0";
      case FOLLOW_THROUGH -> "CFC2F0";
      case WRONG, EMPTY -> "F2A488";
    };
  }

  private void markCell(Mark mark, String colour, @Nullable Message comment) {
    SheetArea cell = isStudentsFile ? mark.found() : mark.cell();
    if (cell != null) {
      book.set(cell, CellStyles.tinted(book, book.cell(cell), colour));
      if (comment != null && comments++ < MAX_COMMENTS) {
        Comments.add(book, book.sheet(cell.sheet()), cell.area(), comment.in(language));
      }
    }
  }

  private void addPoints(Marks marks, String student) {
    Sheet sheet = book.addSheet(TEXTS.get("marks").in(language), false);
    XmlElement frame = sheet.frame();
    XmlElement widths =
        frame.make("cols").plus(width(1, 1, QUESTION_WIDTH), width(2, 6, COUNT_WIDTH));
    XmlElement fitted = frame.make("sheetPr").plus(frame.make("pageSetUpPr", "fitToPage", "1"));
    XmlElement a4 = frame.make("pageSetup", "paperSize", A4_PAPER_CODE, "fitToHeight", "0");
    sheet.setFrame(frame.put(widths, "sheetData").put(fitted, "cols").plus(a4));
    writeRow(sheet, 0, GradeTexts.score(student, marks));
    writeRow(sheet, 2, TEXTS.get("question"), TEXTS.get("points"));
    List<Correctness> kinds = List.of(Correctness.values());
    for (int i = 0; i < kinds.size(); i++) {
      Cell heading =
          Cell.EMPTY.holding(new StringEval(TEXTS.get("verdict." + kinds.get(i)).in(language)));
      sheet.set(2, 2 + i, CellStyles.tinted(book, heading, colour(kinds.get(i))));
    }
    int row = 3;
    for (Map.Entry<String, List<Mark>> question : marks.questions().entrySet()) {
      writeRow(
          sheet, row, unused -> marks.labels().getOrDefault(question.getKey(), question.getKey()));
      sheet.set(
          row,
          1,
          Cell.EMPTY.holding(
              ValueConverter.of(ShownValues.points(marks.points(question.getKey())))));
      for (int i = 0; i < kinds.size(); i++) {
        int count =
            Collections.frequency(
                question.getValue().stream().map(Mark::correctness).toList(), kinds.get(i));
        sheet.set(
            row, 2 + i, count == 0 ? Cell.EMPTY : Cell.EMPTY.holding(ValueConverter.of(count)));
      }
      row++;
    }
    for (SheetArea cell :
        new SheetArea(sheet.name(), new Area(2, 1, row - 1, 1 + kinds.size())).cells()) {
      book.set(cell, CellStyles.centred(book, book.cell(cell)));
    }
    writeRow(sheet, ++row, TEXTS.get("legend"));
    for (Message flag : marks.flags()) {
      writeRow(sheet, ++row, GradeTexts.sentence(flag));
    }
    if (!isStudentsFile) {
      writeRow(sheet, ++row, TEXTS.get("rebuilt"));
    }
  }

  private static XmlElement width(int first, int last, int characters) {
    return XmlElement.of("col", "customWidth", "1")
        .with("min", first)
        .with("max", last)
        .with("width", characters);
  }

  private void writeRow(Sheet sheet, int row, Message... texts) {
    for (int column = 0; column < texts.length; column++) {
      sheet.set(row, column, Cell.EMPTY.holding(new StringEval(texts[column].in(language))));
    }
  }
}
