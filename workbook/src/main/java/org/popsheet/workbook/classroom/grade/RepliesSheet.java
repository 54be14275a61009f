package org.popsheet.workbook.classroom.grade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.spreadsheet.report.ReportSheet;
import org.popsheet.workbook.spreadsheet.report.ReportStyle;
import org.popsheet.workbook.spreadsheet.report.ReportWorkbook;

/** The class's written answers, question by question, for the teacher to read. */
final class RepliesSheet {
  // In characters.
  private static final int NAME_WIDTH = 30;
  private static final int TEXT_WIDTH = 110;

  private RepliesSheet() {}

  /** Adds the sheet, if the worksheet has questions that are answered in words. */
  static void add(ReportWorkbook report, List<StudentResult> results, Language language) {
    Map<String, Map<String, Marks.Reply>> byQuestion = new LinkedHashMap<>();
    for (StudentResult result : results) {
      if (result.marks() != null) {
        for (Marks.Reply reply : result.marks().replies()) {
          byQuestion
              .computeIfAbsent(reply.key(), key -> new LinkedHashMap<>())
              .put(result.student(), reply);
        }
      }
    }
    if (byQuestion.isEmpty()) {
      return;
    }
    ReportSheet sheet = report.addSheet(GradeTexts.TEXTS.get("replies").in(language));
    sheet.setWidth(0, NAME_WIDTH);
    sheet.setWidth(1, TEXT_WIDTH);
    int row = 0;
    for (Map<String, Marks.Reply> replies : byQuestion.values()) {
      Marks.Reply first = replies.values().iterator().next();
      sheet.text(
          row,
          0,
          GradeTexts.TEXTS.get("question").in(language) + " " + first.key(),
          ReportStyle.HEADING);
      sheet.text(row++, 1, first.question(), ReportStyle.HEADING.withWrap());
      int answered = 0;
      for (Map.Entry<String, Marks.Reply> reply : replies.entrySet()) {
        if (!reply.getValue().text().isEmpty()) {
          sheet.text(row, 0, reply.getKey(), ReportStyle.PLAIN);
          sheet.text(row++, 1, reply.getValue().text(), ReportStyle.PLAIN.withWrap());
          answered++;
        }
      }
      Message count = GradeTexts.TEXTS.get("replies.count", answered, replies.size());
      sheet.text(row, 0, count.in(language), ReportStyle.PLAIN);
      row += 2;
    }
  }
}
