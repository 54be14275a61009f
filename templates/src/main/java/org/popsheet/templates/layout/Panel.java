package org.popsheet.templates.layout;

import java.util.List;

/** Half the page's width: a heading over lines that each have a label, a value and a unit. */
public final class Panel {
  private static final int LONGEST_UNIT = 16;

  private final String heading;
  private final List<Field> lines;

  private Panel(String heading, List<Field> lines) {
    this.heading = heading;
    this.lines = lines;
  }

  /** A panel headed by the text {@code heading.KEY}. */
  public static Panel panel(String key, Field... lines) {
    return new Panel("heading." + key, List.of(lines));
  }

  int rows() {
    return lines.size() + 1;
  }

  void write(SheetCanvas page, CellArea area) {
    page.heading(area.sized(1, area.columns()), heading);
    int unitWidth = area.columns() > 5 ? 2 : 1;
    int labelWidth = area.columns() - unitWidth - 1;
    for (int i = 0; i < lines.size(); i++) {
      Field line = lines.get(i);
      List<String> texts = page.book.wording.parts("line." + line.key);
      CellArea label = area.cell(i + 1, 0).sized(1, labelWidth);
      page.atLeast(label, 20);
      page.text(label, CellRole.TEXT, texts.get(0));
      page.text(
          label.cell(0, labelWidth + 1).sized(1, unitWidth), CellRole.UNIT, folded(texts.get(1)));
      if (line.kind == Field.Kind.INPUT) {
        input(page, line, label.cell(0, labelWidth), texts.get(0));
      } else {
        result(page, line, label.cell(0, labelWidth));
      }
    }
  }

  /** A long unit goes on two lines, clear of the panel beside it. */
  private static String folded(String unit) {
    int cut = unit.indexOf(' ', unit.length() / 2 - 2);
    return unit.length() <= LONGEST_UNIT || cut < 0
        ? unit
        : unit.substring(0, cut) + "\n" + unit.substring(cut + 1);
  }

  private static void input(SheetCanvas page, Field input, CellArea cell, String label) {
    WorkbookBuilder book = page.book;
    page.numbers(cell, CellRole.INPUT, NumberFormat.PLAIN);
    page.value(
        cell,
        input.domain == InputDomain.CHOICE
            ? book.wording.parts("choices").get(0)
            : input.example.get(0));
    input.domain.validate(page.sheet, cell, book.wording);
    book.input(input, cell, "line." + input.key);
    book.problems.add(
        "%s -> %s&@%s"
            .formatted(
                input.isBroken("in_" + input.key),
                FormulaNotation.quote(label + ": "),
                input.domain.textKey()));
  }

  private static void result(SheetCanvas page, Field result, CellArea cell) {
    page.numbers(cell, CellRole.RESULT, result.format);
    page.formula(cell, result.formula);
    if (result.kind == Field.Kind.RESULT) {
      page.book.name("out_" + result.key, cell);
    } else {
      page.book.formulas.define(result.key, cell);
    }
    if (result.asked != Field.Asked.NOT) {
      page.book.name("ask_" + result.key, cell);
    } else {
      // Blue then means "to be answered".
      page.whiteWhen(cell, FormulaNotation.HANDED_OUT);
    }
  }
}
