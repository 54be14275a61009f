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
  final WorksheetTexts wording;
  final FormulaNotation formulas;

  /** Formulas that each give "" or a sentence on what is wrong, the most basic faults first. */
  final List<String> problems = new ArrayList<>();

  private final List<Runnable> postponed = new ArrayList<>();

  WorkbookBuilder(WorksheetTexts wording) {
    this.wording = wording;
    this.formulas = new FormulaNotation(wording);
    xlsx.setCellFormulaValidation(false);
  }

  /** Work that must wait until every symbol has its place. */
  void later(Runnable work) {
    postponed.add(work);
  }

  void finish() {
    postponed.forEach(Runnable::run);
  }

  void name(String name, CellArea place) {
    name(name, place.reference());
  }

  void name(String name, String formula) {
    XSSFName defined = xlsx.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(formula);
  }

  /** Declares an input to the batch tool, which also knows it by its label in any language. */
  void input(Field field, CellArea place, String labelKey) {
    name("in_" + field.key, place);
    Set<String> headers = new LinkedHashSet<>();
    for (Language language : Language.values()) {
      headers.add(wording.in(language).parts(labelKey).get(0).replace('\n', ' '));
    }
    headers.addAll(field.headers);
    name("headers_" + field.key, FormulaNotation.quote(String.join(";", headers)));
    if (!field.rules.isEmpty()) {
      name("rules_" + field.key, FormulaNotation.quote(field.rules));
    }
  }
}
