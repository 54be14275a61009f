package org.popsheet.workbook.classroom.handout;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/**
 * Says whose a workbook is. The id is in A1 of a hidden sheet, since a cell outlives renaming and
 * saving in any program, as document properties do not. Students' files hold this layout.
 *
 * @param worked whether this is the key's copy
 */
public record OwnerStamp(String id, boolean worked) {
  private static final Pattern TEXT = Pattern.compile("popsheet-(handout|key) ([0-9a-f]{16})");

  /** A template may name a cell so, to have the student's name written there. */
  private static final String NAME_CELL = "student_name";

  private static final String[] ELEMENTS_AFTER_HEADER = {
    "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors", "smartTags",
        "drawing", "legacyDrawing",
    "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls", "webPublishItems",
        "tableParts", "extLst"
  };

  public static Optional<OwnerStamp> read(Workbook book) {
    return book.sheets().stream().flatMap(sheet -> readFrom(sheet).stream()).findFirst();
  }

  private static Optional<OwnerStamp> readFrom(Sheet sheet) {
    Matcher text =
        TEXT.matcher(
            ValueConverter.text(
                Objects.requireNonNullElse(sheet.get(0, 0).value(), BlankEval.instance)));
    return text.matches()
        ? Optional.of(new OwnerStamp(text.group(2), text.group(1).equals("key")))
        : Optional.empty();
  }

  /** Whether a workbook was stamped in this language. */
  static boolean isIn(Language language, Workbook book) {
    String warning = HandoutTexts.TEXTS.get("stamp").in(language);
    return book.sheets().stream()
        .anyMatch(
            sheet ->
                sheet.get(1, 0).value() instanceof StringEval text
                    && text.getStringValue().equals(warning));
  }

  /** Stamps a workbook, and shows the student's name on it. */
  public void write(Workbook book, String student, Language language) {
    // A key may be used as the next template.
    book.sheets().stream()
        .filter(sheet -> readFrom(sheet).isPresent())
        .map(Sheet::name)
        .toList()
        .forEach(book::removeSheet);
    Sheet sheet = book.addSheet("PopSheet id", true);
    sheet.set(
        0,
        0,
        Cell.EMPTY.holding(new StringEval("popsheet-" + (worked ? "key " : "handout ") + id)));
    sheet.set(
        1, 0, Cell.EMPTY.holding(new StringEval(HandoutTexts.TEXTS.get("stamp").in(language))));
    String keyLabel = HandoutTexts.TEXTS.get("keyOf", student).in(language);
    String label = worked ? keyLabel : student;
    SheetArea cell = book.name(NAME_CELL, null).flatMap(book::block).orElse(null);
    if (cell != null) {
      book.set(cell, book.cell(cell).holding(new StringEval(label)));
    } else {
      book.sheets().stream()
          .filter(page -> !page.isHidden())
          .forEach(page -> addPageHeader(page, label, keyLabel));
    }
  }

  private static String headerText(String label) {
    return "&R" + XmlWriter.encode(label.replace("&", "&&"));
  }

  /** Puts the name at the top of the printed page, unless the teacher has something there. */
  private static void addPageHeader(Sheet sheet, String label, String keyLabel) {
    XmlElement frame = sheet.frame();
    XmlElement headerFooter = frame.child("headerFooter").orElse(frame.make("headerFooter"));
    String present = headerFooter.textOf("oddHeader");
    if (frame.is("worksheet") && (present.isBlank() || present.equals(headerText(keyLabel)))) {
      XmlElement header = frame.make("oddHeader").withText(headerText(label));
      sheet.setFrame(
          frame.put(
              headerFooter.put(
                  header, "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter"),
              ELEMENTS_AFTER_HEADER));
    }
  }
}
