package org.popsheet.templates.layout;

import java.util.Map;

/**
 * Styles cells that hold numbers, with the conditional formats that give small and large values
 * more digits. Unused room looks like empty paper until another conditional format draws it.
 */
record NumberStyler(SheetCanvas canvas, CellRole role, NumberFormat format) {
  void style(CellArea block) {
    styleWithRoom(block, block, "");
  }

  /**
   * Styles a block of which the example takes the top left part.
   *
   * @param inUse the condition under which a cell is drawn, written for the block's first
   */
  void styleWithRoom(CellArea block, CellArea example, String inUse) {
    StyleCache styles = canvas.book.styles;
    for (int row = 0; row < block.rows(); row++) {
      for (int column = 0; column < block.columns(); column++) {
        boolean spare = row >= example.rows() || column >= example.columns();
        canvas
            .cell(block.cell(row, column))
            .setCellStyle(spare ? styles.undrawn(role, format) : styles.of(role, format));
      }
    }
    // Calc applies only the first rule that holds, so each rule must also draw the cell.
    boolean draws = !block.equals(example);
    if (format != NumberFormat.PLAIN) {
      String cell = block.relativeReference();
      addDigits(block, format.needsExponent(cell), "0.00E+00", draws);
      addDigits(
          block,
          format.needsDecimals(cell, role == CellRole.RESULT),
          format.moreDecimalsCode,
          draws);
    }
    if (draws) {
      canvas.styleWhen(block, inUse, styles.conditional.drawing(role, ""));
    }
  }

  private void addDigits(CellArea block, String condition, String code, boolean draws) {
    ConditionalStyles styles = canvas.book.styles.conditional;
    canvas.styleWhen(
        block,
        Placeholders.fill(
            "IF(ISNUMBER(${cell}),AND(${cell}<>0,${condition}),FALSE)",
            Map.of("cell", block.relativeReference(), "condition", condition)),
        draws ? styles.drawing(role, code) : styles.numberFormat(code));
  }
}
