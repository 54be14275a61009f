package org.popsheet.templates.layout;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;

/** A workbook's cell styles, each made once. */
final class StyleCache {
  static final String TYPEFACE = "Arial";
  private static final Pattern POWER = Pattern.compile("\\^\\{([^}]*)}");

  private final XSSFWorkbook book;
  private final Map<String, XSSFCellStyle> styles = new HashMap<>();
  private final Map<String, XSSFFont> fonts = new HashMap<>();
  private final Map<String, Integer> numberFormats = new HashMap<>();

  StyleCache(XSSFWorkbook book) {
    this.book = book;
    XSSFFont normal = book.getFontAt(0);
    normal.setFontName(TYPEFACE);
    normal.setFontHeightInPoints((short) 10);
    normal.setScheme(FontScheme.NONE);
  }

  XSSFCellStyle of(CellRole look, NumberFormat format) {
    return styles.computeIfAbsent(look + " " + format, key -> create(look, format));
  }

  /** A text in which each {@code ^{…}} is raised as an exponent. */
  XSSFRichTextString rich(String text, CellRole look) {
    Matcher power = POWER.matcher(text);
    if (!text.contains("^{")) {
      return new XSSFRichTextString(text);
    }
    XSSFRichTextString rich = new XSSFRichTextString();
    int done = 0;
    while (power.find()) {
      rich.append(padded(text.substring(done, power.start())), font(look, Font.SS_NONE));
      rich.append(power.group(1), font(look, Font.SS_SUPER));
      done = power.end();
    }
    if (done < text.length()) {
      rich.append(padded(text.substring(done)), font(look, Font.SS_NONE));
    }
    return rich;
  }

  /** A plain space at either end would need xml:space, which the schema does not allow. */
  private static String padded(String run) {
    return run.replaceAll("^ | $", "\u00A0");
  }

  /** The index of a conditional style that changes only the number format. */
  int numberFormat(String code) {
    return numberFormats.computeIfAbsent(
        code,
        key -> {
          CTDxf change = CTDxf.Factory.newInstance();
          change.addNewNumFmt().setFormatCode(code);
          change.getNumFmt().setNumFmtId(book.createDataFormat().getFormat(code));
          return book.getStylesSource().putDxf(change) - 1;
        });
  }

  /** The index of a conditional style that changes only the colour of the text. */
  int inkOf(CellRole look) {
    CTDxf change = CTDxf.Factory.newInstance();
    change.addNewFont().addNewColor().setRgb(colour(look.ink).getARGB());
    return book.getStylesSource().putDxf(change) - 1;
  }

  /** The index of a conditional style that whitens a cell. */
  int white() {
    CTDxf change = CTDxf.Factory.newInstance();
    change.addNewFill().addNewPatternFill().addNewBgColor().setRgb(colour("FFFFFF").getARGB());
    return book.getStylesSource().putDxf(change) - 1;
  }

  private static XSSFColor colour(String rgb) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
  }

  private XSSFCellStyle create(CellRole look, NumberFormat format) {
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font(look, Font.SS_NONE));
    style.setDataFormat(book.createDataFormat().getFormat(format.code));
    style.setAlignment(look.alignment);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setShrinkToFit(look.isValue());
    style.setWrapText(!look.isValue() && look != CellRole.PROBLEM);
    if (!look.fill.isEmpty()) {
      style.setFillForegroundColor(colour(look.fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (look.isIndented()) {
      style.setIndention((short) 1);
    }
    if (look == CellRole.HEADING) {
      style.setVerticalAlignment(VerticalAlignment.BOTTOM);
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour(look.ink));
    } else if (look == CellRole.HEADER || (look.isValue() && look != CellRole.STUDENT)) {
      // The darker box tells an input from the rest when the page is printed in grey.
      box(style, look == CellRole.INPUT ? "806000" : "C5CBD3");
    }
    return style;
  }

  private static void box(XSSFCellStyle style, String rgb) {
    style.setBorderTop(BorderStyle.THIN);
    style.setBorderBottom(BorderStyle.THIN);
    style.setBorderLeft(BorderStyle.THIN);
    style.setBorderRight(BorderStyle.THIN);
    for (BorderSide side :
        new BorderSide[] {BorderSide.TOP, BorderSide.BOTTOM, BorderSide.LEFT, BorderSide.RIGHT}) {
      style.setBorderColor(side, colour(rgb));
    }
  }

  private XSSFFont font(CellRole look, short offset) {
    return fonts.computeIfAbsent(
        look + " " + offset,
        key -> {
          XSSFFont font = book.createFont();
          font.setFontName(TYPEFACE);
          font.setFontHeightInPoints((short) look.points);
          font.setBold(look.bold);
          font.setColor(colour(look.ink));
          font.setTypeOffset(offset);
          return font;
        });
  }
}
