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

/**
 * Enters data in a copy of a template, after resizing the copy's tables to fit. Given 12 ages for
 * an {@code in_age} of five rows, it grows that table to 12 rows and writes the ages in it.
 */
final class DataEntry {
  /** Room at the edge of the sheet for what stands beside a block that grows sideways. */
  private static final int SPARE_COLUMNS = 100;

  /** A batch meets the same few sizes again and again; large ones are not worth their memory. */
  private static final int MAX_CACHED_ROWS = 400;

  private static final int MAX_CACHED_SIZES = 64;

  private final Workbook template;
  private final List<TemplateInput> inputs;
  private final String fileName;
  private final boolean keepsUnusedRoom;
  private final Map<List<ResizeRequest>, Entered> resizedTemplates = new ConcurrentHashMap<>();

  /** A workbook, and what its author should know about how it was sized. */
  record Entered(Workbook book, List<Message> notes) {}

  /** Sees one value of the data, and its cell. */
  @FunctionalInterface
  interface Visitor {
    void visit(TemplateInput input, Sheet sheet, int row, int column, InputValue inputValue);
  }

  DataEntry(Workbook template, List<TemplateInput> inputs, String fileName) {
    this.template = template;
    this.inputs = inputs;
    this.fileName = fileName;
    this.keepsUnusedRoom = !NamePrefix.USED.names(template).isEmpty();
  }

  /** A workbook of the caller's own, with the data in it and nothing computed. */
  Entered enter(Dataset data) {
    List<ResizeRequest> requests = requestsForData(data);
    Entered entered = enter(data, requests);
    List<ResizeRequest> derived = requestsFromSizeNames(entered.book(), data);
    if (keepsUnusedRoom) {
      derived.removeIf(request -> request.count() < size(request));
    }
    if (derived.stream().allMatch(request -> request.count() == size(request))) {
      entered.book().forgetValues();
      return entered;
    }
    // Their sizes follow from the data, but they must be resized together with it.
    return enter(data, Stream.concat(requests.stream(), derived.stream()).toList());
  }

  private static int size(ResizeRequest request) {
    return request.axis() == Axis.ROWS
        ? request.block().area().rows()
        : request.block().area().columns();
  }

  private Entered enter(Dataset data, List<ResizeRequest> requests) {
    Entered blank = resizedTemplates.get(requests);
    boolean shared = blank != null;
    if (blank == null) {
      Workbook book = template.copy();
      blank = new Entered(book, TableResizer.apply(book, requests, fileName));
      shared =
          resizedTemplates.size() < MAX_CACHED_SIZES
              && requests.stream().allMatch(request -> request.count() <= MAX_CACHED_ROWS);
      if (shared) {
        resizedTemplates.put(requests, blank);
      }
    }
    Workbook book = shared ? blank.book().copy() : blank.book();
    emptyColumnsNotGiven(book, data);
    boolean datesFrom1904 = book.datesFrom1904();
    forEach(
        book,
        data,
        (input, sheet, row, column, inputValue) -> {
          Value value =
              datesFrom1904
                      && input.kind() == TemplateInput.Kind.DATE
                      && inputValue.value() instanceof Value.Num date
                  ? new Value.Num(date.value() - DateParser.ZERO_OF_1904)
                  : inputValue.value();
          sheet.set(row, column, sheet.get(row, column).holding(ValueConverter.toPoi(value)));
        });
    return new Entered(book, blank.notes());
  }

  private void emptyColumnsNotGiven(Workbook book, Dataset data) {
    for (TemplateInput input : inputs) {
      if (input.shape() == TemplateInput.Shape.COLUMN
          && !data.columns().isEmpty()
          && !data.columns().containsKey(input.name())) {
        NamePrefix.IN.block(book, input.name()).ifPresent(book::empty);
      }
    }
  }

  /** Visits each value of the data in a workbook that has been sized for it. */
  void forEach(Workbook book, Dataset data, Visitor visitor) {
    Map<String, SheetArea> blocks = NamePrefix.IN.blocks(book);
    for (TemplateInput input : inputs) {
      SheetArea block = Objects.requireNonNull(blocks.get(input.name()));
      Sheet sheet = book.sheet(block.sheet());
      int top = block.area().top();
      int left = block.area().left();
      InputValue cell = data.cells().get(input.name());
      if (cell != null) {
        visitor.visit(input, sheet, top, left, cell);
      }
      List<InputValue> column = data.columns().getOrDefault(input.name(), List.of());
      for (int row = 0; row < column.size(); row++) {
        visitor.visit(input, sheet, top + row, left, column.get(row));
      }
      List<List<InputValue>> matrix = data.matrices().getOrDefault(input.name(), List.of());
      for (int i = 0; i < matrix.size() * matrix.size(); i++) {
        int row = i / matrix.size();
        visitor.visit(
            input,
            sheet,
            top + row,
            left + i % matrix.size(),
            matrix.get(row).get(i % matrix.size()));
      }
    }
  }

  private List<ResizeRequest> requestsForData(Dataset data) {
    List<ResizeRequest> requests = new ArrayList<>();
    int rows = data.columns().values().stream().mapToInt(List::size).max().orElse(0);
    Map<String, SheetArea> blocks = NamePrefix.IN.blocks(template);
    for (TemplateInput input : inputs) {
      SheetArea block = Objects.requireNonNull(blocks.get(input.name()));
      List<List<InputValue>> matrix = data.matrices().get(input.name());
      if (input.shape() == TemplateInput.Shape.COLUMN && rows > 0) {
        requests.add(new ResizeRequest(block, Axis.ROWS, rows, true));
      } else if (matrix != null) {
        Area all = block.area();
        Area below = new Area(all.top() + 1, all.left(), all.bottom(), all.right());
        Area beside = new Area(all.top(), all.left() + 1, all.bottom(), all.right());
        requests.add(
            new ResizeRequest(
                new SheetArea(block.sheet(), below), Axis.ROWS, matrix.size() - 1, true));
        requests.add(
            new ResizeRequest(
                new SheetArea(block.sheet(), beside), Axis.COLUMNS, matrix.size() - 1, true));
      }
    }
    return requests;
  }

  /**
   * Requests for the {@code rows_X} and {@code cols_X} blocks, whose sizes {@code size_X} computes.
   */
  private List<ResizeRequest> requestsFromSizeNames(Workbook withData, Dataset data) {
    List<ResizeRequest> requests = new ArrayList<>();
    WorkbookEvaluator evaluator = new WorkbookEvaluator(withData, 0);
    for (Axis axis : Axis.values()) {
      int maxCount = axis == Axis.ROWS ? Limits.WORKBOOK_ROWS : Area.COLUMNS - SPARE_COLUMNS;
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
                if (count > maxCount) {
                  throw Refusal.of(
                      Template.TEXTS, "tooLong", data.source(), name.name(), count, maxCount);
                }
                requests.add(new ResizeRequest(block, axis, (int) count, false));
              });
    }
    return requests;
  }
}
