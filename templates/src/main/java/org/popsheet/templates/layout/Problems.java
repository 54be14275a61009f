package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * What can be wrong with a worksheet's inputs. It defines {@code [problem]}, which is "" or a
 * sentence on the first fault found, and the name {@code data_ok}, on which every result depends.
 */
final class Problems {
  /** Formulas that each give "" or a sentence, the most basic faults first. */
  private final List<String> formulas = new ArrayList<>();

  private final List<String> roomFormulas = new ArrayList<>();

  void add(String formula) {
    formulas.add(formula);
  }

  /** A stretched table must have the rows that its size asks for, which bad data could inflate. */
  void requireRoom(String sizeKey, String room) {
    String size = "[size_" + sizeKey + "]";
    roomFormulas.add("%s>%s -> @problem.room{%s;%s}".formatted(size, room, size, room));
  }

  void write(WorkbookBuilder book) {
    WorkingSheet sheet = book.workingSheet();
    formulas.addAll(roomFormulas);
    String first = "\"\"";
    for (int i = 0; i < formulas.size(); i++) {
      String key = "problem." + i;
      String before = i == 0 ? "%s" : "IF(%s<>\"\",%s,%%s)".formatted(first, first);
      sheet.value(key, before.formatted("IFERROR([%s.test],@problem.broken)".formatted(key)));
      book.formulas.alias(key + ".test", formulas.get(i));
      first = "[" + key + "]";
    }
    // It reads the checks so that it is computed again whenever they are. A portable workbook has a
    // built-in function in its place, and so never misses the add-in.
    sheet.value("addIn", "pop.RTOLAMBDA(0*LEN(%s))".formatted(first));
    book.name("data_problem", sheet.value("fault", first));
    sheet.value(
        "problem",
        "IF(ISERROR([addIn]),@problem.addIn,IF(%s=\"\",\"\",@problem.lead&\" \"&%s))"
            .formatted(first, first));
    CellArea ok = sheet.value(FormulaNotation.DATA_OK, "[problem]=\"\"");
    book.name(FormulaNotation.DATA_OK, ok);
    // Tells the batch tool that a call behind data_ok needs no guards of its own.
    book.name("PopSheet_checked", ok);
  }
}
