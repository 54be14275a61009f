package org.popsheet.templates.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorderPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STBorderStyle;

/** The styles that conditional formats apply, each made once. A method gives a style's index. */
final class ConditionalStyles {
  private final XSSFWorkbook book;
  private final Map<String, Integer> indexes = new HashMap<>();

  ConditionalStyles(XSSFWorkbook book) {
    this.book = book;
  }

  int numberFormat(String code) {
    return index("format " + code, change -> setFormat(change, code));
  }

  int textColourOf(CellRole role) {
    return index(
        "text " + role, change -> change.addNewFont().addNewColor().setRgb(argb(role.textColour)));
  }

  /** The fill and the box of a role, with a number format unless its code is "". */
  int drawing(CellRole role, String code) {
    return index(
        role + " " + code,
        change -> {
          if (!code.isEmpty()) {
            setFormat(change, code);
          }
          if (!role.fill.isEmpty()) {
            setFill(change, role.fill);
          }
          CTBorder box = change.addNewBorder();
          for (CTBorderPr side :
              List.of(box.addNewLeft(), box.addNewRight(), box.addNewTop(), box.addNewBottom())) {
            side.setStyle(STBorderStyle.THIN);
            side.addNewColor().setRgb(argb(role.boxColour()));
          }
        });
  }

  private void setFormat(CTDxf change, String code) {
    change.addNewNumFmt().setFormatCode(code);
    change.getNumFmt().setNumFmtId(book.createDataFormat().getFormat(code));
  }

  private static void setFill(CTDxf change, String rgb) {
    change.addNewFill().addNewPatternFill().addNewBgColor().setRgb(argb(rgb));
  }

  private static byte[] argb(String rgb) {
    return StyleCache.colour(rgb).getARGB();
  }

  private int index(String key, Consumer<CTDxf> changes) {
    return indexes.computeIfAbsent(
        key,
        unused -> {
          CTDxf change = CTDxf.Factory.newInstance();
          changes.accept(change);
          return book.getStylesSource().putDxf(change) - 1;
        });
  }
}
