package org.popsheet.internal.spreadsheet.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;

/**
 * The steps that read a projection matrix, which may change its size but keeps its labels where
 * they are. They define {@code stages}; {@code entries}, with 0 for an empty cell; and {@code
 * readable}, whether the function would read the same entries, and accept them.
 */
record MatrixEntries(MatrixCells layout) {
  /** Each power of the matrix takes the square of this in cells of the helper sheet. */
  static final int MAX_STAGES = 20;

  private static final int MATRIX = 0;

  /** The call's matrix, if formulas can read it as it is now. */
  static Optional<MatrixEntries> of(PortableCall call) {
    try {
      return Optional.of(MatrixCells.of(CellValues.grid(call.arguments().get(MATRIX))))
          .filter(layout -> layout.stages() <= MAX_STAGES && !holdsText(layout))
          .map(MatrixEntries::new);
    } catch (ArgumentTypeException e) {
      return Optional.empty();
    }
  }

  private static boolean holdsText(MatrixCells layout) {
    int stages = layout.stages();
    return IntStream.range(0, stages * stages)
        .mapToObj(i -> layout.grid().get(layout.top() + i / stages, layout.left() + i % stages))
        .anyMatch(cell -> cell instanceof Value.Text text && !text.value().isEmpty());
  }

  /** Names a square block, of which later formulas read as much as there are stages. */
  static void square(NamedSteps steps, String name, String formula) {
    String cells = steps.block(name, formula, MAX_STAGES, MAX_STAGES);
    steps.define(name, NamedSteps.corner(cells, "{stages}", "{stages}"));
  }

  /** The same for a column. */
  static void column(NamedSteps steps, String name, String formula) {
    String cells = steps.block(name, formula, MAX_STAGES, 1);
    steps.define(name, NamedSteps.corner(cells, "{stages}", 1));
  }

  void write(PortableCall call, NamedSteps steps) {
    steps.define("all", call.reference(MATRIX));
    steps.cell("height", "ROWS({all})");
    steps.cell("width", "COLUMNS({all})");
    steps.cell("stages", "{height}-" + layout.top());
    steps.define(
        "cells",
        NamedSteps.part("{all}", layout.top() + 1, layout.left() + 1, "{height}", "{width}"));
    square(steps, "entries", "IF(ISNUMBER({cells}),{cells},0)");
    List<String> conditions = new ArrayList<>();
    conditions.add("{width}-" + layout.left() + "={stages}");
    conditions.add("COUNT({cells})=SUM(1*({cells}<>\"\"))");
    conditions.add("MIN({entries})>=0");
    conditions.add(labelsInPlace(steps));
    steps.check("readable", conditions.toArray(String[]::new));
  }

  /** Follows {@link MatrixCells#of}. */
  private String labelsInPlace(NamedSteps steps) {
    steps.define("corner", "INDEX({all},1,1)");
    steps.define("across", NamedSteps.part("{all}", 1, 2, 1, "{width}"));
    steps.define("down", NamedSteps.part("{all}", 2, 1, "{height}", 1));
    steps.define("alike", "SUM(1*({across}<>TRANSPOSE({down})))=0");
    steps.define("rise", "(INDEX({all},1,3)-INDEX({all},1,2))");
    steps.define(
        "numbered",
        "IFERROR(AND({alike},COUNT({across})={width}-1,{rise}>0,SUM(1*({across}<>ROUND("
            + "INDEX({all},1,2)+{rise}*(COLUMN({across})-MIN(COLUMN({across}))),0)))=0),FALSE)");
    if (layout.top() + layout.left() == 0) {
      return "NOT(AND({corner}=\"\",{numbered}))";
    } else if (layout.top() != layout.left()) {
      return allText(layout.top() > 0 ? corner(1, "{width}") : corner("{height}", 1));
    }
    return "OR(AND(%s,%s),AND({alike},SUM(%s)>0),AND(%s,{numbered}))"
        .formatted(allText("{across}"), allText("{down}"), isText("{across}"), allText("{corner}"));
  }

  private static String corner(Object rows, Object columns) {
    return NamedSteps.corner("{all}", rows, columns);
  }

  private static String allText(String cells) {
    return "MIN(" + isText(cells) + ")=1";
  }

  /**
   * The function reads the text "5" as a number. Signs are masked, since a spreadsheet would also
   * read the labels "1+" and "5-9" as a number and a date.
   */
  private static String isText(String cells) {
    return ("(%1$s<>\"\")*(1-ISNUMBER(%1$s))"
            + "*(1-ISNUMBER(SUBSTITUTE(SUBSTITUTE(%1$s,\"+\",\"x\"),\"-\",\"x\")+0))")
        .formatted(cells);
  }
}
