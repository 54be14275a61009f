package org.popsheet.templates.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;

/** The workbook being written, and what all its sheets share. */
final class WorkbookBuilder {
  final XSSFWorkbook xlsx = new XSSFWorkbook();
  final StyleCache styles = new StyleCache(xlsx);
  final WorksheetTexts texts;
  final FormulaNotation formulas;

  final List<CellArea> blockBodies = new ArrayList<>();

  /** The inputs so far for which someone might type 8 and mean 8%. */
  final List<Field> fractions = new ArrayList<>();

  final Problems problems = new Problems();
  final PlotSources plotSources = new PlotSources(this);

  /** Whether tables have room to spare, for people to paste into. The batch tool's have none. */
  final boolean readyMade;

  /** For each sheet that has a gutter (see {@link CellArea}), the columns to the left of it. */
  final Map<String, Integer> gutters;

  private final Queue<Runnable> postponed = new ArrayDeque<>();
  private @Nullable WorkingSheet workingSheet;

  WorkbookBuilder(WorksheetTexts texts, boolean readyMade, Map<String, Integer> gutters) {
    this.gutters = gutters;
    this.texts = texts;
    this.readyMade = readyMade;
    this.formulas = new FormulaNotation(texts);
    xlsx.setCellFormulaValidation(false);
  }

  /**
   * The hidden sheet, which is added after the sheets that there are when it is first asked for.
   */
  WorkingSheet workingSheet() {
    if (workingSheet == null) {
      workingSheet = new WorkingSheet(this);
    }
    return workingSheet;
  }

  /** Work that must wait until every symbol is defined. */
  void later(Runnable work) {
    postponed.add(work);
  }

  void doPostponed() {
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
  }

  /** {@code label_KEY}: the cell that says what an input or a cell to answer is. */
  void label(String key, CellArea cell) {
    if (xlsx.getName("label_" + key) == null) {
      name("label_" + key, cell.cell(0, 0));
    }
  }

  void name(String name, CellArea area) {
    name(name, area.reference());
  }

  void name(String name, String formula) {
    XSSFName defined = xlsx.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(formula);
  }

  /** Declares an input to the batch tool, which also knows it by its label in any language. */
  void input(Field field, CellArea area, String labelKey) {
    name("in_" + field.key, area);
    Set<String> headers = new LinkedHashSet<>();
    for (Language language : Language.values()) {
      headers.add(texts.in(language).parts(labelKey).get(0).replace('\n', ' '));
    }
    headers.addAll(field.headers);
    name("headers_" + field.key, textConstant(String.join(";", headers)));
    if (!field.rules.isEmpty()) {
      name("rules_" + field.key, FormulaNotation.quote(field.rules));
    }
  }

  /** A string in a formula has at most 255 characters, so a longer one is joined from pieces. */
  private static String textConstant(String text) {
    return Pattern.compile(".{1,255}")
        .matcher(text)
        .results()
        .map(piece -> FormulaNotation.quote(piece.group()))
        .collect(Collectors.joining("&"));
  }
}
