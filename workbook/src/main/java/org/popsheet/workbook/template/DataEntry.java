package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.data.read.DateParser;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.resize.Axis;
import org.popsheet.workbook.spreadsheet.resize.ResizeRequest;
import org.popsheet.workbook.spreadsheet.resize.TableResizer;

/** Sizes a copy of a template for some data, and enters the data. */
final class DataEntry {
  /** A batch meets the same few sizes again and again; large ones are not worth their memory. */
  private static final int MOST_ROWS_KEPT = 400;

  private static final int MOST_SIZES_KEPT = 64;

  private final Workbook template;
  private final List<TemplateInput> slots;
  private final String fileName;
  private final Map<List<ResizeRequest>, Entered> sized = new ConcurrentHashMap<>();

  /** A workbook, and what its author should know about how it was sized. */
  record Entered(Workbook book, List<Message> notes) {}

  /** Sees one value of the data, and its cell. */
  @FunctionalInterface
  interface Visitor {
    void visit(TemplateInput slot, Sheet sheet, int row, int column, InputValue datum);
  }

  DataEntry(Workbook template, List<TemplateInput> slots, String fileName) {
    this.template = template;
    this.slots = slots;
    this.fileName = fileName;
  }

  /** A workbook of the caller's own, with the data in it and nothing computed. */
  Entered enter(Dataset data) {
    List<ResizeRequest> bands = dataBands(data);
    Entered entered = enter(data, bands);
    List<ResizeRequest> derived = derivedBands(entered.book(), data);
    if (derived.stream().allMatch(band -> band.count() == size(band))) {
      entered.book().forgetValues();
      return entered;
    }
    // Their sizes follow from the data, but they must be stretched together with it.
    return enter(data, Stream.concat(bands.stream(), derived.stream()).toList());
  }

  private static int size(ResizeRequest band) {
    return band.axis() == Axis.ROWS ? band.block().area().rows() : band.block().area().columns();
  }

  private Entered enter(Dataset data, List<ResizeRequest> bands) {
    Entered blank = sized.get(bands);
    boolean shared = blank != null;
    if (blank == null) {
      Workbook book = template.copy();
      blank = new Entered(book, TableResizer.apply(book, bands, fileName));
      shared =
          sized.size() < MOST_SIZES_KEPT
              && bands.stream().allMatch(band -> band.count() <= MOST_ROWS_KEPT);
      if (shared) {
        sized.put(bands, blank);
      }
    }
    Workbook book = shared ? blank.book().copy() : blank.book();
    emptyColumnsNotGiven(book, data);
    boolean later = book.datesFrom1904();
    forEach(
        book,
        data,
        (slot, sheet, row, column, datum) -> {
          Value value =
              later
                      && slot.kind() == TemplateInput.Kind.DATE
                      && datum.value() instanceof Value.Num date
                  ? new Value.Num(date.value() - DateParser.ZERO_OF_1904)
                  : datum.value();
          sheet.set(row, column, sheet.get(row, column).holding(ValueConverter.toPoi(value)));
        });
    return new Entered(book, blank.notes());
  }

  private void emptyColumnsNotGiven(Workbook book, Dataset data) {
    for (TemplateInput slot : slots) {
      if (slot.shape() == TemplateInput.Shape.COLUMN
          && !data.columns().isEmpty()
          && !data.columns().containsKey(slot.name())) {
        NamePrefix.IN.block(book, slot.name()).ifPresent(book::empty);
      }
    }
  }

  /** Visits each value of the data in a workbook that has been sized for it. */
  void forEach(Workbook book, Dataset data, Visitor visitor) {
    Map<String, SheetArea> blocks = NamePrefix.IN.blocks(book);
    for (TemplateInput slot : slots) {
      SheetArea block = Objects.requireNonNull(blocks.get(slot.name()));
      Sheet sheet = book.sheet(block.sheet());
      int top = block.area().top();
      int left = block.area().left();
      InputValue cell = data.cells().get(slot.name());
      if (cell != null) {
        visitor.visit(slot, sheet, top, left, cell);
      }
      List<InputValue> column = data.columns().getOrDefault(slot.name(), List.of());
      for (int row = 0; row < column.size(); row++) {
        visitor.visit(slot, sheet, top + row, left, column.get(row));
      }
      List<List<InputValue>> matrix = data.matrices().getOrDefault(slot.name(), List.of());
      for (int i = 0; i < matrix.size() * matrix.size(); i++) {
        int row = i / matrix.size();
        visitor.visit(
            slot,
            sheet,
            top + row,
            left + i % matrix.size(),
            matrix.get(row).get(i % matrix.size()));
      }
    }
  }

  private List<ResizeRequest> dataBands(Dataset data) {
    List<ResizeRequest> bands = new ArrayList<>();
    int rows = data.columns().values().stream().mapToInt(List::size).max().orElse(0);
    Map<String, SheetArea> blocks = NamePrefix.IN.blocks(template);
    for (TemplateInput slot : slots) {
      SheetArea block = Objects.requireNonNull(blocks.get(slot.name()));
      List<List<InputValue>> matrix = data.matrices().get(slot.name());
      if (slot.shape() == TemplateInput.Shape.COLUMN && rows > 0) {
        bands.add(new ResizeRequest(block, Axis.ROWS, rows, true));
      } else if (matrix != null) {
        Area all = block.area();
        Area below = new Area(all.top() + 1, all.left(), all.bottom(), all.right());
        Area beside = new Area(all.top(), all.left() + 1, all.bottom(), all.right());
        bands.add(
            new ResizeRequest(
                new SheetArea(block.sheet(), below), Axis.ROWS, matrix.size() - 1, true));
        bands.add(
            new ResizeRequest(
                new SheetArea(block.sheet(), beside), Axis.COLUMNS, matrix.size() - 1, true));
      }
    }
    return bands;
  }

  private List<ResizeRequest> derivedBands(Workbook withData, Dataset data) {
    List<ResizeRequest> bands = new ArrayList<>();
    WorkbookEvaluator evaluator = new WorkbookEvaluator(withData, 0);
    for (Axis axis : Axis.values()) {
      int most = axis == Axis.ROWS ? Limits.WORKBOOK_ROWS : Area.COLUMNS - 100;
      (axis == Axis.ROWS ? NamePrefix.ROWS : NamePrefix.COLS)
          .blocks(template)
          .forEach(
              (key, block) -> {
                DefinedName name = Objects.requireNonNull(NamePrefix.SIZE.names(withData).get(key));
                Value size =
                    evaluator.value(name.tree(), FormulaRewriting.home(withData, name), 0, 0, true);
                // Bad data may leave the size an error; the template's checks then say what is
                // wrong.
                double count = size instanceof Value.Num number ? Math.max(number.value(), 1) : 1;
                if (count > most) {
                  throw new Refusal(
                      Template.TEXTS.get("tooLong", data.source(), name.name(), count, most));
                }
                bands.add(new ResizeRequest(block, axis, (int) count, false));
              });
    }
    return bands;
  }
}
