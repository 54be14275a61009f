package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Takes the unused rows out of a ready-made worksheet that is used as a template, so that handouts
 * and filled workbooks have none. Its {@code used_X} name says how many rows of {@code in_X} to
 * keep.
 */
final class UnusedRoom {
  private static final String PRINT_AREA = "_xlnm.Print_Area";

  private final Workbook book;
  private final WorkbookEvaluator evaluator;
  private final Message source;

  private UnusedRoom(Workbook book, String fileName) {
    this.book = book;
    this.evaluator = new WorkbookEvaluator(book.copy(), 0);
    this.source = language -> fileName;
  }

  /** A copy without the room; or the workbook itself, if it has none or its names are at fault. */
  static Workbook removedFrom(Workbook book, String fileName) {
    if (NamePrefix.USED.blocks(book).keySet().stream()
        .noneMatch(key -> NamePrefix.IN.block(book, key).isPresent())) {
      return book;
    }
    InputDeclarations declarations = new InputDeclarations(book, fileName);
    if (!declarations.faults.isEmpty()) {
      return book;
    }
    Workbook copy = book.copy();
    Dataset example = new UnusedRoom(book, fileName).example(declarations.inputs);
    NamePrefix.SPARE.blocks(copy).values().forEach(copy::empty);
    copy.names().removeAll(NamePrefix.USED.names(copy).values());
    copy.names().removeAll(NamePrefix.SPARE.names(copy).values());
    copy.names().replaceAll(name -> downToLastRow(book, name));
    return new DataEntry(copy, declarations.inputs, fileName).enter(example).book();
  }

  /** A print area that stops within the room must take in the whole table, to shrink with it. */
  private static DefinedName downToLastRow(Workbook book, DefinedName name) {
    SheetArea printed =
        name.name().equalsIgnoreCase(PRINT_AREA) ? book.block(name).orElse(null) : null;
    if (printed == null) {
      return name;
    }
    Area area = printed.area();
    for (NamePrefix prefix : List.of(NamePrefix.IN, NamePrefix.ROWS)) {
      for (SheetArea table : prefix.blocks(book).values()) {
        if (table.overlaps(printed) && table.area().bottom() > area.bottom()) {
          area = new Area(area.top(), area.left(), table.area().bottom(), area.right());
        }
      }
    }
    return name.with(Ref.to(printed.sheet(), area));
  }

  private Dataset example(List<TemplateInput> inputs) {
    int used =
        NamePrefix.USED.blocks(book).values().stream()
            .mapToInt(
                cell -> value(cell, 0, 0).value() instanceof Value.Num n ? (int) n.value() : 1)
            .max()
            .orElse(1);
    Dataset data = new Dataset(source, Map.of(), new HashMap<>(), new HashMap<>());
    for (TemplateInput input : inputs) {
      SheetArea block = NamePrefix.IN.block(book, input.name()).orElseThrow();
      if (input.shape() == TemplateInput.Shape.COLUMN) {
        data.columns()
            .put(
                input.name(),
                IntStream.range(0, used).mapToObj(row -> value(block, row, 0)).toList());
      } else if (input.shape() == TemplateInput.Shape.MATRIX) {
        List<List<InputValue>> rows = new ArrayList<>();
        IntStream.rangeClosed(0, used)
            .forEach(
                row ->
                    rows.add(
                        IntStream.rangeClosed(0, used)
                            .mapToObj(column -> value(block, row, column))
                            .toList()));
        data.matrices().put(input.name(), rows);
      }
    }
    return data;
  }

  private InputValue value(SheetArea block, int row, int column) {
    Value value =
        evaluator.value(block.sheet(), block.area().top() + row, block.area().left() + column);
    return new InputValue(CellValues.isEmpty(value) ? Value.EMPTY : value, source);
  }
}
