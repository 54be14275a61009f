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
import org.popsheet.workbook.data.match.Datum;
import org.popsheet.workbook.data.match.Slot;
import org.popsheet.workbook.data.read.Dates;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.eval.Values;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Formulas;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.resize.Axis;
import org.popsheet.workbook.spreadsheet.resize.Band;
import org.popsheet.workbook.spreadsheet.resize.Stretch;

/** Sizes a copy of a template for some data, and enters the data. */
final class Entries {
  /** A batch meets the same few sizes again and again; large ones are not worth their memory. */
  private static final int MOST_ROWS_KEPT = 400;

  private static final int MOST_SIZES_KEPT = 64;

  private final Book template;
  private final List<Slot> slots;
  private final String fileName;
  private final Map<List<Band>, Entered> sized = new ConcurrentHashMap<>();

  /** A workbook, and what its author should know about how it was sized. */
  record Entered(Book book, List<Message> notes) {}

  /** Sees one value of the data, and its cell. */
  @FunctionalInterface
  interface Visitor {
    void visit(Slot slot, Sheet sheet, int row, int column, Datum datum);
  }

  Entries(Book template, List<Slot> slots, String fileName) {
    this.template = template;
    this.slots = slots;
    this.fileName = fileName;
  }

  /** A workbook of the caller's own, with the data in it and nothing computed. */
  Entered enter(Dataset data) {
    List<Band> bands = dataBands(data);
    Entered entered = enter(data, bands);
    List<Band> derived = derivedBands(entered.book(), data);
    if (derived.stream().allMatch(band -> band.count() == size(band))) {
      entered.book().forgetValues();
      return entered;
    }
    // Their sizes follow from the data, but they must be stretched together with it.
    return enter(data, Stream.concat(bands.stream(), derived.stream()).toList());
  }

  private static int size(Band band) {
    return band.axis() == Axis.ROWS ? band.block().area().rows() : band.block().area().columns();
  }

  private Entered enter(Dataset data, List<Band> bands) {
    Entered blank = sized.get(bands);
    boolean shared = blank != null;
    if (blank == null) {
      Book book = template.copy();
      blank = new Entered(book, Stretch.apply(book, bands, fileName));
      shared =
          sized.size() < MOST_SIZES_KEPT
              && bands.stream().allMatch(band -> band.count() <= MOST_ROWS_KEPT);
      if (shared) {
        sized.put(bands, blank);
      }
    }
    Book book = shared ? blank.book().copy() : blank.book();
    emptyColumnsNotGiven(book, data);
    boolean later = book.datesFrom1904();
    forEach(
        book,
        data,
        (slot, sheet, row, column, datum) -> {
          Value value =
              later && slot.kind() == Slot.Kind.DATE && datum.value() instanceof Value.Num date
                  ? new Value.Num(date.value() - Dates.ZERO_OF_1904)
                  : datum.value();
          sheet.set(row, column, sheet.get(row, column).holding(Values.toPoi(value)));
        });
    return new Entered(book, blank.notes());
  }

  private void emptyColumnsNotGiven(Book book, Dataset data) {
    for (Slot slot : slots) {
      if (slot.shape() == Slot.Shape.COLUMN
          && !data.columns().isEmpty()
          && !data.columns().containsKey(slot.name())) {
        Role.IN.block(book, slot.name()).ifPresent(book::empty);
      }
    }
  }

  /** Visits each value of the data in a workbook that has been sized for it. */
  void forEach(Book book, Dataset data, Visitor visitor) {
    Map<String, Block> blocks = Role.IN.blocks(book);
    for (Slot slot : slots) {
      Block block = Objects.requireNonNull(blocks.get(slot.name()));
      Sheet sheet = book.sheet(block.sheet());
      int top = block.area().top();
      int left = block.area().left();
      Datum cell = data.cells().get(slot.name());
      if (cell != null) {
        visitor.visit(slot, sheet, top, left, cell);
      }
      List<Datum> column = data.columns().getOrDefault(slot.name(), List.of());
      for (int row = 0; row < column.size(); row++) {
        visitor.visit(slot, sheet, top + row, left, column.get(row));
      }
      List<List<Datum>> matrix = data.matrices().getOrDefault(slot.name(), List.of());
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

  private List<Band> dataBands(Dataset data) {
    List<Band> bands = new ArrayList<>();
    int rows = data.columns().values().stream().mapToInt(List::size).max().orElse(0);
    Map<String, Block> blocks = Role.IN.blocks(template);
    for (Slot slot : slots) {
      Block block = Objects.requireNonNull(blocks.get(slot.name()));
      List<List<Datum>> matrix = data.matrices().get(slot.name());
      if (slot.shape() == Slot.Shape.COLUMN && rows > 0) {
        bands.add(new Band(block, Axis.ROWS, rows, true));
      } else if (matrix != null) {
        Area all = block.area();
        Area below = new Area(all.top() + 1, all.left(), all.bottom(), all.right());
        Area beside = new Area(all.top(), all.left() + 1, all.bottom(), all.right());
        bands.add(new Band(new Block(block.sheet(), below), Axis.ROWS, matrix.size() - 1, true));
        bands.add(
            new Band(new Block(block.sheet(), beside), Axis.COLUMNS, matrix.size() - 1, true));
      }
    }
    return bands;
  }

  private List<Band> derivedBands(Book withData, Dataset data) {
    List<Band> bands = new ArrayList<>();
    Evaluator evaluator = new Evaluator(withData, 0);
    for (Axis axis : Axis.values()) {
      int most = axis == Axis.ROWS ? Limits.WORKBOOK_ROWS : Area.COLUMNS - 100;
      (axis == Axis.ROWS ? Role.ROWS : Role.COLS)
          .blocks(template)
          .forEach(
              (key, block) -> {
                DefinedName name = Objects.requireNonNull(Role.SIZE.names(withData).get(key));
                Value size =
                    evaluator.value(name.tree(), Formulas.home(withData, name), 0, 0, true);
                // Bad data may leave the size an error; the template's checks then say what is
                // wrong.
                double count = size instanceof Value.Num number ? Math.max(number.value(), 1) : 1;
                if (count > most) {
                  throw new Refusal(
                      Blueprint.TEXTS.get("tooLong", data.source(), name.name(), count, most));
                }
                bands.add(new Band(block, axis, (int) count, false));
              });
    }
    return bands;
  }
}
