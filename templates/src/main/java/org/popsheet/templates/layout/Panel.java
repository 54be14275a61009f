package org.popsheet.templates.layout;

import java.util.List;
import java.util.Map;

/**
 * A list of inputs or results that takes half the page's width: a heading over rows that each have
 * a label, a value and a unit, such as "Carrying capacity, K | 1000 | individuals".
 */
public final class Panel {
  /** The characters of a unit that fit on one line of its cell. */
  private static final int MAX_UNIT_LENGTH = 16;

  /** High enough for a unit that is wrapped onto two lines. */
  private static final float FIELD_ROW_POINTS = 20;

  /** A panel with more columns has thinner ones, so its units take two. */
  private static final int MAX_NARROW_COLUMNS = 5;

  private final String heading;
  private final List<Field> fields;

  private Panel(String heading, List<Field> fields) {
    this.heading = heading;
    this.fields = fields;
  }

  /** A panel headed by the text {@code heading.KEY}. */
  public static Panel panel(String key, Field... fields) {
    return new Panel("heading." + key, List.of(fields));
  }

  int rows() {
    return fields.size() + 1;
  }

  void write(SheetCanvas page, CellArea area) {
    page.heading(area.withSize(1, area.columns()), heading);
    int unitWidth = area.columns() > MAX_NARROW_COLUMNS ? 2 : 1;
    int labelWidth = area.columns() - unitWidth - 1;
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      List<String> labels = page.book.texts.parts("line." + field.key);
      CellArea label = area.cell(i + 1, 0).withSize(1, labelWidth);
      page.ensureRowHeight(label, FIELD_ROW_POINTS);
      page.text(label, CellRole.TEXT, labels.get(0));
      page.text(
          label.cell(0, labelWidth + 1).withSize(1, unitWidth),
          CellRole.UNIT,
          wrapped(labels.get(1)));
      if (!field.unitFormula.isEmpty()) {
        page.cell(label.cell(0, labelWidth + 1)).setBlank();
        page.formula(label.cell(0, labelWidth + 1), field.unitFormula);
      }
      if (field.kind == Field.Kind.RESULT) {
        page.book.name("unit_" + field.key, label.cell(0, labelWidth + 1));
      }
      if (field.kind == Field.Kind.INPUT || field.asked != Field.AskedCells.NONE) {
        page.book.label(field.key, label);
      }
      if (field.kind == Field.Kind.INPUT) {
        input(page, field, label.cell(0, labelWidth), labels.get(0));
      } else {
        result(page, field, label.cell(0, labelWidth));
      }
    }
  }

  /** A long unit goes on two lines, clear of the panel beside it. */
  private static String wrapped(String unit) {
    int cut = unit.indexOf(' ', unit.length() / 2 - 2);
    return unit.length() <= MAX_UNIT_LENGTH || cut < 0
        ? unit
        : unit.substring(0, cut) + "\n" + unit.substring(cut + 1);
  }

  private static void input(SheetCanvas page, Field input, CellArea cell, String label) {
    WorkbookBuilder book = page.book;
    new NumberStyler(page, CellRole.INPUT, NumberFormat.PLAIN).style(cell);
    page.value(
        cell,
        input.domain == InputDomain.CHOICE
            ? book.texts.parts("choices").get(0)
            : input.example.get(0));
    input.domain.validate(page.sheet, cell, book.texts);
    book.input(input, cell, "line." + input.key);
    if (input.fraction) {
      book.fractions.add(input);
    }
    book.problems.add(
        Placeholders.fill(
            "${invalid} -> ${label}&@${message}",
            Map.of(
                "invalid",
                input.invalidCondition("in_" + input.key),
                "label",
                FormulaNotation.quote(label + ": "),
                "message",
                input.domain.textKey())));
  }

  private static void result(SheetCanvas page, Field result, CellArea cell) {
    new NumberStyler(page, CellRole.RESULT, result.format).style(cell);
    page.formula(cell, result.formula);
    if (result.kind == Field.Kind.RESULT) {
      page.book.name("out_" + result.key, cell);
    } else {
      page.book.formulas.define(result.key, cell);
    }
    if (result.asked != Field.AskedCells.NONE) {
      page.book.name("ask_" + result.key, cell);
    }
  }
}
