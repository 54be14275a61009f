package org.popsheet.workbook.data.read;

import static org.popsheet.workbook.data.read.InputFiles.TEXTS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * Reads the numbers and dates that one sheet holds as text. A cell with two readings (2.350,
 * 01/02/2024) is settled by an option, or by the cells that have only one: those of its own column,
 * else of the columns in use, else of the whole sheet. Otherwise it is refused. Safe for many
 * threads.
 */
public final class NumberAndDateReader {
  private static final Advice.Choice MARKS =
      new Advice.Choice(Advice.Option.DECIMAL, List.of("point", "comma"));
  private static final Advice.Choice ORDERS =
      new Advice.Choice(Advice.Option.DATES, List.of("dmy", "mdy"));

  private final DataSheet sheet;
  private final int firstRow;
  private final Set<Integer> used;
  private final @Nullable DecimalMark givenMark;
  private final @Nullable DateOrder givenOrder;

  private final Map<Integer, ConventionEvidence<DecimalMark>> columnMarks = new HashMap<>();
  private final Map<Integer, ConventionEvidence<DateOrder>> columnOrders = new HashMap<>();
  private @Nullable ConventionEvidence<DecimalMark> usedMarks;
  private @Nullable ConventionEvidence<DecimalMark> sheetMarks;

  /** For the rows from index {@code firstRow} on, of which the {@code used} columns are read. */
  public NumberAndDateReader(
      DataSheet sheet,
      int firstRow,
      Set<Integer> used,
      @Nullable DecimalMark givenMark,
      @Nullable DateOrder givenOrder) {
    this.sheet = sheet;
    this.firstRow = firstRow;
    this.used = used;
    this.givenMark = givenMark;
    this.givenOrder = givenOrder;
  }

  /** The number that a cell's text is, or none if it is no number with either mark. */
  public OptionalDouble number(String text, int column, Message place) {
    OptionalDouble point = NumberParser.parse(text, DecimalMark.POINT);
    if (!hasMark(text)) {
      return point;
    }
    OptionalDouble comma = NumberParser.parse(text, DecimalMark.COMMA);
    if (point.equals(comma)) {
      return point;
    }
    if (point.isPresent() && comma.isPresent()) {
      return switch (markFor(text, column).orElseThrow(() -> twoReadings(text, place))) {
        case POINT -> point;
        case COMMA -> comma;
      };
    }
    DecimalMark own = point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA;
    if (givenMark == null) {
      ConventionEvidence<DecimalMark> evidence = marks(column);
      if (evidence.count(own.other()) >= Math.max(1, evidence.count(own))) {
        throw Refusal.of(TEXTS, "number.mixed", place, text, evidence.example(own.other()));
      }
    } else if (givenMark != own) {
      throw new Refusal(Advice.of(MARKS, TEXTS, "number.not" + givenMark, place, text));
    }
    return point.isPresent() ? point : comma;
  }

  /** The refusal of a number such as 2.350. */
  public static Refusal twoReadings(String text, Message place) {
    return new Refusal(
        Advice.of(
            MARKS,
            TEXTS,
            "number.ambiguous",
            place,
            text,
            NumberParser.parse(text, DecimalMark.POINT).orElseThrow(),
            NumberParser.parse(text, DecimalMark.COMMA).orElseThrow()));
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  private Optional<DecimalMark> markFor(String text, int column) {
    if (givenMark != null) {
      return Optional.of(givenMark);
    }
    ConventionEvidence<DecimalMark> inColumn = marks(column);
    ConventionEvidence<DecimalMark> nearest = inColumn.isEmpty() ? usedMarks() : inColumn;
    if (!nearest.isEmpty()) {
      return nearest.unanimous();
    }
    ConventionEvidence<DecimalMark> inSheet = sheetMarks();
    // Commas between the fields speak for a decimal point, but not for commas between thousands.
    if (sheet.isSeparatedBy(',') && text.indexOf('.') >= 0) {
      return inSheet.count(DecimalMark.COMMA) == 0
          ? Optional.of(DecimalMark.POINT)
          : Optional.empty();
    }
    return inSheet.unanimous();
  }

  /** The date that a cell's text is, or none. What had to be assumed goes to {@code notes}. */
  public OptionalDouble date(String text, int column, Message place, Consumer<Message> notes) {
    OptionalDouble dayFirst = DateParser.parse(text, DateOrder.DMY);
    OptionalDouble monthFirst = DateParser.parse(text, DateOrder.MDY);
    if ((dayFirst.isPresent() || monthFirst.isPresent()) && DateParser.hasShortYear(text)) {
      notes.accept(TEXTS.get("date.century", sheet.place()));
    }
    if (dayFirst.equals(monthFirst)) {
      return dayFirst;
    }
    DateOrder order = givenOrder != null ? givenOrder : orderFor(text, column, place, notes);
    OptionalDouble date = order == DateOrder.DMY ? dayFirst : monthFirst;
    if (date.isEmpty()) {
      throw new Refusal(Advice.of(ORDERS, TEXTS, "date.not" + order, place, text));
    }
    return date;
  }

  private DateOrder orderFor(String text, int column, Message place, Consumer<Message> notes) {
    ConventionEvidence<DateOrder> evidence = orders(column);
    if (!evidence.isEmpty()) {
      String dayFirst = evidence.example(DateOrder.DMY);
      String monthFirst = evidence.example(DateOrder.MDY);
      return evidence
          .unanimous()
          .orElseThrow(() -> Refusal.of(TEXTS, "date.mixed", place, dayFirst, monthFirst));
    }
    // Where people write 1.2.2024, decimal commas or semicolons, the day comes first.
    if (text.indexOf('.') == 1
        || text.indexOf('.') == 2
        || sheet.isSeparatedBy(';')
        || givenMark == DecimalMark.COMMA
        || usedMarks().unanimous().equals(Optional.of(DecimalMark.COMMA))) {
      notes.accept(Advice.of(ORDERS, TEXTS, "date.dayFirst", sheet.place()));
      return DateOrder.DMY;
    }
    throw new Refusal(Advice.of(ORDERS, TEXTS, "date.ambiguous", place, text));
  }

  private synchronized ConventionEvidence<DecimalMark> marks(int column) {
    usedMarks();
    return columnMarks.computeIfAbsent(column, unused -> emptyMarkEvidence());
  }

  private synchronized ConventionEvidence<DecimalMark> usedMarks() {
    if (usedMarks == null) {
      ConventionEvidence<DecimalMark> all = emptyMarkEvidence();
      scan(
          used::contains,
          (text, column) -> {
            if (hasMark(text)) {
              all.add(text);
              columnMarks.computeIfAbsent(column, unused -> emptyMarkEvidence()).add(text);
            }
          });
      usedMarks = all;
    }
    return usedMarks;
  }

  private synchronized ConventionEvidence<DecimalMark> sheetMarks() {
    if (sheetMarks == null) {
      ConventionEvidence<DecimalMark> all = emptyMarkEvidence();
      scan(column -> true, (text, column) -> all.add(text));
      sheetMarks = all;
    }
    return sheetMarks;
  }

  private synchronized ConventionEvidence<DateOrder> orders(int column) {
    return columnOrders.computeIfAbsent(
        column,
        unused -> {
          ConventionEvidence<DateOrder> evidence =
              new ConventionEvidence<>(DateOrder.values(), DateParser::parse);
          scan(other -> other == column, (text, other) -> evidence.add(text));
          return evidence;
        });
  }

  private static ConventionEvidence<DecimalMark> emptyMarkEvidence() {
    return new ConventionEvidence<>(DecimalMark.values(), NumberParser::parse);
  }

  private void scan(IntPredicate wanted, ObjIntConsumer<String> texts) {
    for (int index = firstRow; index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      for (int column : row.columns()) {
        if (wanted.test(column) && row.get(column) instanceof DataCell.Text text) {
          texts.accept(text.shown(), column);
        }
      }
    }
  }
}
