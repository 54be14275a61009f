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
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** A workbook's cell styles, each made once. */
final class StyleCache {
  static final String TYPEFACE = "Arial";
  private static final Pattern POWER = Pattern.compile("\\^\\{([^}]*)}");

  final ConditionalStyles conditional;
  private final XSSFWorkbook book;
  private final Map<String, XSSFCellStyle> styles = new HashMap<>();
  private final Map<String, XSSFFont> fonts = new HashMap<>();

  StyleCache(XSSFWorkbook book) {
    this.book = book;
    this.conditional = new ConditionalStyles(book);
    XSSFFont normal = book.getFontAt(0);
    normal.setFontName(TYPEFACE);
    normal.setFontHeightInPoints((short) 10);
    normal.setScheme(FontScheme.NONE);
  }

  XSSFCellStyle of(CellRole role, NumberFormat format) {
    return styles.computeIfAbsent(role + " " + format, key -> drawn(role, format));
  }

  /** A role's style without its fill and its box, for room that is not in use. */
  XSSFCellStyle undrawn(CellRole role, NumberFormat format) {
    return styles.computeIfAbsent(role + " undrawn " + format, key -> create(role, format));
  }

  /** A text in which each {@code ^{…}} is raised as an exponent. */
  XSSFRichTextString richText(String text, CellRole role) {
    Matcher power = POWER.matcher(text);
    if (!text.contains("^{")) {
      return new XSSFRichTextString(text);
    }
    XSSFRichTextString rich = new XSSFRichTextString();
    int done = 0;
    while (power.find()) {
      rich.append(
          withNonBreakingEnds(text.substring(done, power.start())), font(role, Font.SS_NONE));
      rich.append(power.group(1), font(role, Font.SS_SUPER));
      done = power.end();
    }
    if (done < text.length()) {
      rich.append(withNonBreakingEnds(text.substring(done)), font(role, Font.SS_NONE));
    }
    return rich;
  }

  /** Microsoft's validator wants a font's properties in one order, and POI writes them as set. */
  void putFontPropertiesInOrder() {
    for (XSSFFont font : book.getStylesSource().getFonts()) {
      CTFont given = font.getCTFont();
      CTFont ordered = CTFont.Factory.newInstance();
      given.getBList().forEach(value -> ordered.addNewB().set(value));
      given.getVertAlignList().forEach(value -> ordered.addNewVertAlign().set(value));
      given.getSzList().forEach(value -> ordered.addNewSz().set(value));
      given.getColorList().forEach(value -> ordered.addNewColor().set(value));
      given.getNameList().forEach(value -> ordered.addNewName().set(value));
      given.set(ordered);
    }
  }

  /** A plain space at either end would need xml:space, which the schema does not allow. */
  private static String withNonBreakingEnds(String run) {
    return run.replaceAll("^ | $", "\u00A0");
  }

  static XSSFColor colour(String rgb) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
  }

  private XSSFCellStyle create(CellRole role, NumberFormat format) {
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font(role, Font.SS_NONE));
    style.setDataFormat(book.createDataFormat().getFormat(format.code));
    style.setAlignment(role.alignment);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setShrinkToFit(role.isValue());
    style.setWrapText(!role.isValue() && role != CellRole.PROBLEM);
    if (role.isIndented()) {
      style.setIndention((short) 1);
    }
    if (role == CellRole.REPLY) {
      style.setVerticalAlignment(VerticalAlignment.TOP);
      style.setLocked(false);
    }
    return style;
  }

  private XSSFCellStyle drawn(CellRole role, NumberFormat format) {
    XSSFCellStyle style = create(role, format);
    if (!role.fill.isEmpty()) {
      style.setFillForegroundColor(colour(role.fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (role == CellRole.HEADING) {
      style.setVerticalAlignment(VerticalAlignment.BOTTOM);
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour(role.textColour));
    } else if (role.isBoxed()) {
      box(style, role.boxColour());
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

  private XSSFFont font(CellRole role, short offset) {
    return fonts.computeIfAbsent(
        role + " " + offset,
        key -> {
          XSSFFont font = book.createFont();
          font.setFontName(TYPEFACE);
          font.setFontHeightInPoints((short) role.fontPoints);
          font.setBold(role.bold);
          font.setColor(colour(role.textColour));
          font.setTypeOffset(offset);
          return font;
        });
  }
}
