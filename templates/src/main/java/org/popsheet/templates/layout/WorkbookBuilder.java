package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;

/** The workbook being written, and what all its sheets share. */
final class WorkbookBuilder {
  final XSSFWorkbook xlsx = new XSSFWorkbook();
  final StyleCache styles = new StyleCache(xlsx);
  final WorksheetTexts texts;
  final FormulaNotation formulas;

  /** Formulas that each give "" or a sentence on what is wrong, the most basic faults first. */
  final List<String> problems = new ArrayList<>();

  private final List<Runnable> postponed = new ArrayList<>();

  WorkbookBuilder(WorksheetTexts texts) {
    this.texts = texts;
    this.formulas = new FormulaNotation(texts);
    xlsx.setCellFormulaValidation(false);
  }

  /** Work that must wait until every symbol is defined. */
  void later(Runnable work) {
    postponed.add(work);
  }

  void finish() {
    postponed.forEach(Runnable::run);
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
    name("headers_" + field.key, FormulaNotation.quote(String.join(";", headers)));
    if (!field.rules.isEmpty()) {
      name("rules_" + field.key, FormulaNotation.quote(field.rules));
    }
  }
}
